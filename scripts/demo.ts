import { join, resolve } from "node:path";
import { thisTarget } from "../packages/cli/src/1-base/targets";
import { hasEngine, prepareOfficial } from "../packages/cli/src/2-inputs/engine/official/official";
import { findJavaHome } from "../packages/core/src/02-installation/find-jvm";
import { packJars, RUNTIME_MODULES } from "./jars";
import { compileModules } from "./java-modules";
import { buildJavaScript } from "./javascript";
import { compileNative, installFiles } from "./native";
import { DIST, filesIn, progress, ROOT, run } from "./workspace";

const DEMO: string = join(ROOT, "examples/demo");

/** Just enough of the package for `java` to run a library on the default engine. A whole build adds the rest. */
async function buildLeast(): Promise<void> {
  const target = thisTarget();
  installFiles(await compileNative([], target, { defaultEngineOnly: true }), join(DIST, "runtime", target));
  compileModules(RUNTIME_MODULES);
  await packJars();
  await buildJavaScript();
  // npm has this Node in its cache by now, since the native parts have needed its headers.
  if (hasEngine(target)) await prepareOfficial(target, () => progress("Making a library of Node"));
}

/** Builds tsjni, and runs the three commands that a user of the package would type. */
export async function runDemo([file]: string[]): Promise<void> {
  await buildLeast();
  // npm starts a script in the package's root, and tells it where the command was typed.
  const markdown = file ? [resolve(process.env.INIT_CWD ?? ".", file)] : [];
  const [jdk, options] = [join(findJavaHome(), "bin"), { cwd: DEMO }];

  progress("examples/demo: javac");
  run(join(jdk, "javac"), ["--release", "17", "-d", "build/classes", ...filesIn(join(DEMO, "src/main/java"))], options);
  progress("examples/demo: tsjni build");
  run(process.execPath, [join(DIST, "bin.cjs"), "build"], options);
  progress("examples/demo: java");
  const flags = ["--enable-native-access=ALL-UNNAMED", "-cp", "build/classes", "-Djava.library.path=dist"];
  run(join(jdk, "java"), [...flags, "com.example.demo.Main", ...markdown], options);
}
