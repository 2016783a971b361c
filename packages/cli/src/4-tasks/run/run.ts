import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, join } from "node:path";
import { SYSTEM } from "../../../../core/src/01-system/systems";
import { findProject } from "../../1-base/configuration";
import { distributed } from "../../1-base/distribution";
import { requireJavaHome } from "../../1-base/java";
import { configuredJars } from "../../2-inputs/maven/artifacts";
import { withClassPath } from "../../2-inputs/maven/java-arguments";

/** Lets `System.loadLibrary` find the project's library. A later option of the user's replaces this one. */
function libraryOptions(out: string, name: string | undefined): string[] {
  if (name === undefined || !existsSync(join(out, SYSTEM.libraryFile(name)))) return [];
  return [`-Djava.library.path=${out}${delimiter}${SYSTEM.defaultLibraryPath()}`];
}

/**
 * Runs a Java program inside this Node, given the arguments of the `java` command. The libraries that it loads run
 * on this Node, and not on their engine. The process ends when the program does.
 *
 * The nearest package.json adds its Maven artifacts, and gives the defaults for the class path and the library path.
 */
export function run(javaArguments: string[]): void {
  const home = requireJavaHome();
  const { root, configuration } = findProject(".");
  const { classpath, name, out = join(root, "dist") } = configuration;
  const jars = configuredJars(configuration, console.error);
  const completed =
    classpath || jars.length > 0
      ? withClassPath(javaArguments, classpath ?? [process.env.CLASSPATH || "."], jars)
      : javaArguments;
  const file = distributed("runtime/runtime.cjs");
  const runtime: { runJava(javaArguments: string[], javaHome: string): void } = createRequire(file)(file);
  runtime.runJava(["--enable-native-access=ALL-UNNAMED", ...libraryOptions(out, name), ...completed], home);
}
