import { dirname, join } from "node:path";
import { compile, jar, writeAtomically } from "./javac";
import { buildMavenRepository } from "./maven-repository";
import { DIST, ifChanged, ROOT } from "./workspace";

/**
 * The runtime's Java can be among a user's resources, where JaCoCo takes all that starts as a class or a jar for the
 * user's code. Java reads a jar from its end, and vm.cc skips this line.
 */
const DISGUISE: Buffer = Buffer.from("tsjni\n");

export async function buildJars(): Promise<void> {
  const [loader, bridge, tools] = ["loader", "bridge", "tools"].map((name) =>
    join(ROOT, "java-harness", name, "src/main/java"),
  );
  await ifChanged(join(DIST, "runtime/bridge.jar"), [loader, bridge, join(ROOT, "scripts/jars.ts")], () => {
    const { "dev/tsjni/boot/BridgeLoader.class": boot, ...classes } = compile("bridge", [loader, bridge]);
    const publicOnes = Object.entries(classes).filter(([path]) => dirname(path) === "dev/tsjni");
    writeAtomically(join(DIST, "runtime/BridgeLoader.bin"), Buffer.concat([DISGUISE, boot]));
    writeAtomically(join(DIST, "runtime/bridge.jar"), Buffer.concat([DISGUISE, jar(classes)]));
    writeAtomically(
      join(DIST, "tsjni-loader.jar"),
      jar(Object.fromEntries(publicOnes), "Automatic-Module-Name: dev.tsjni\n"),
    );
  });
  const toolsSources = [tools, ...["classes", "text"].map((name) => join(bridge, "dev/tsjni/bridge", name))];
  await ifChanged(join(DIST, "tools.jar"), toolsSources, () =>
    writeAtomically(join(DIST, "tools.jar"), jar(compile("tools", toolsSources))),
  );
  await buildMavenRepository();
}
