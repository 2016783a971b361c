import { dirname, join } from "node:path";
import { compile, jar, writeAtomically } from "./javac";
import { buildMavenRepository } from "./maven-repository";
import { DIST, ifChanged, ROOT } from "./workspace";

export async function buildJars(): Promise<void> {
  const [loader, bridge, tools] = ["loader", "bridge", "tools"].map((name) =>
    join(ROOT, "java-harness", name, "src/main/java"),
  );
  await ifChanged(join(DIST, "runtime/bridge.jar"), [loader, bridge], () => {
    const { "dev/tsjni/boot/BridgeLoader.class": boot, ...classes } = compile("bridge", [loader, bridge]);
    const publicOnes = Object.entries(classes).filter(([path]) => dirname(path) === "dev/tsjni");
    writeAtomically(join(DIST, "runtime/BridgeLoader.class"), boot);
    writeAtomically(join(DIST, "runtime/bridge.jar"), jar(classes));
    writeAtomically(
      join(DIST, "tsjni-loader.jar"),
      jar(Object.fromEntries(publicOnes), "Automatic-Module-Name: dev.tsjni\n"),
    );
  });
  const toolsSources = [tools, join(bridge, "dev/tsjni/bridge/classes")];
  await ifChanged(join(DIST, "tools.jar"), toolsSources, () =>
    writeAtomically(join(DIST, "tools.jar"), jar(compile("tools", toolsSources))),
  );
  await buildMavenRepository();
}
