import { createRequire } from "node:module";
import { distributed } from "./distribution";
import { requireJavaHome } from "./java";

/**
 * Runs a Java program inside this Node, given the arguments of the `java` command. The libraries that it loads run
 * on this Node, and not on their engine. The process ends when the program does.
 */
export function run(javaArguments: string[]): void {
  const home = requireJavaHome();
  const file = distributed("runtime/runtime.cjs");
  const runtime: { runJava(javaArguments: string[], javaHome: string): void } = createRequire(file)(file);
  runtime.runJava(["--enable-native-access=ALL-UNNAMED", ...javaArguments], home);
}
