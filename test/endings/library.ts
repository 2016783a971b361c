import { join } from "node:path";
import type { Host } from "../support/hosts";
import { type JavaOptions, runJava } from "../support/processes";
import { compileJava, LOADER_JAR, sharedLibrary } from "../support/projects";

export const built = { classes: "", libraryPath: "" };

beforeAll(async () => {
  built.classes = await compileJava(join(__dirname, "java"));
  built.libraryPath = await sharedLibrary(join(__dirname, "handlers.ts"), "endings", [built.classes]);
});

export function run(host: Host, args: string[], options: JavaOptions = {}) {
  return runJava(host, args, { classpath: [built.classes, LOADER_JAR], libraryPath: built.libraryPath, ...options });
}

/** The lines of one static method of java/endings. */
export function scenario(host: Host, name: string, flags: string[] = [], options: JavaOptions = {}) {
  return linesOf(host, [...flags, "endings.Scenario", name], options);
}

/** The lines of a run that must succeed, and write no error. */
export async function linesOf(...args: Parameters<typeof run>) {
  const outcome = await run(...args);
  expect(outcome).toEqual({ status: 0, signal: null, stdout: outcome.stdout, stderr: "" });
  return outcome.stdout.trimEnd().split("\n");
}
