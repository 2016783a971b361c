import { join, resolve } from "node:path";
import { findJavaHome } from "../packages/core/src/02-installation/find-jvm";
import { DIST, filesIn, progress, ROOT, run } from "./workspace";

const DEMO: string = join(ROOT, "examples/demo");

/** The three commands that a user of the package would type. */
export function runDemo([file]: string[]): void {
  // npm starts a script in the package's root, and tells it where the command was typed.
  const markdown = file ? resolve(process.env.INIT_CWD ?? ".", file) : join(ROOT, "README.md");
  const [jdk, options] = [join(findJavaHome(), "bin"), { cwd: DEMO }];

  progress("javac");
  run(join(jdk, "javac"), ["-d", "build/classes", ...filesIn(join(DEMO, "src/main/java"))], options);
  progress("tsjni build");
  run(process.execPath, [join(DIST, "bin.cjs"), "build"], options);
  progress("java");
  const flags = ["--enable-native-access=ALL-UNNAMED", "-cp", "build/classes", "-Djava.library.path=dist"];
  run(join(jdk, "java"), [...flags, "com.example.demo.Main", markdown], options);
}
