import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { zipSync } from "fflate";
import { findJavaHome } from "../packages/core/src/host/find-jvm";
import { BUILD, DIST, filesIn, ifChanged, ROOT, run } from "./workspace";

const FIXED_TIME: Date = new Date(2020, 0, 1);

function writeAtomically(file: string, bytes: Uint8Array): void {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(`${file}.new`, bytes);
  renameSync(`${file}.new`, file);
}

/** Compiles with javac alone, so that installing from git needs no Maven. Gives each class file by its path. */
function compile(name: string, sources: string[]): Record<string, Uint8Array> {
  const classes = join(BUILD, "java", `${name}-${process.pid}`);
  const files = sources.flatMap(filesIn).filter((file) => file.endsWith(".java"));
  // Joining strings through invokedynamic would add tens of milliseconds to every start.
  const flags = ["--release", "17", "-encoding", "UTF-8", "-XDstringConcat=inline", "-d", classes];
  try {
    run(join(findJavaHome(), "bin/javac"), [...flags, ...files]);
    return Object.fromEntries(filesIn(classes).map((file) => [relative(classes, file), readFileSync(file)]));
  } finally {
    rmSync(classes, { recursive: true, force: true });
  }
}

function jar(entries: Record<string, Uint8Array>, attributes: string = ""): Uint8Array {
  const manifest = Buffer.from(`Manifest-Version: 1.0\n${attributes}`);
  return zipSync({ "META-INF/MANIFEST.MF": manifest, ...entries }, { level: 0, mtime: FIXED_TIME });
}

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
  await ifChanged(join(DIST, "tools.jar"), [tools], () =>
    writeAtomically(join(DIST, "tools.jar"), jar(compile("tools", [tools]))),
  );
}
