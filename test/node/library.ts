import { join } from "node:path";
import type { Host } from "../support/hosts";
import { type JavaOptions, runJava } from "../support/processes";
import { compileJava, LOADER_JAR, sharedLibrary } from "../support/projects";

let paths: JavaOptions;

beforeAll(async () => {
  const classes = await compileJava(join(__dirname, "java"));
  const libraryPath = await sharedLibrary(join(__dirname, "handlers.ts"), "scripts", [classes]);
  paths = { classpath: [classes, LOADER_JAR], libraryPath };
});

/** `args` are the JVM's flags, if any, and then those of Main.java. */
export function runMain(host: Host, args: string[], options: JavaOptions = {}) {
  const flags = args.filter((each) => each.startsWith("-"));
  return runJava(host, [...flags, "Main", ...args.slice(flags.length)], { ...paths, seconds: 60, ...options });
}
