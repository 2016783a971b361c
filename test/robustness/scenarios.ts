import { join } from "node:path";
import type { Host } from "../support/hosts";
import { type JavaOptions, outputOf, runJava } from "../support/processes";
import { compileJava, LOADER_JAR, sharedLibrary } from "../support/projects";

export const built = { classes: "", libraryPath: "" };

beforeAll(async () => {
  built.classes = await compileJava(join(__dirname, "java"));
  built.libraryPath = await sharedLibrary(join(__dirname, "handlers.ts"), "hard", [built.classes]);
});

/** Runs one static method of java/hard in a JVM of its own, since it might crash or hang. */
export function scenario(host: Host, name: string, flags: string[] = [], options: JavaOptions = {}) {
  const paths = { classpath: [built.classes, LOADER_JAR], libraryPath: built.libraryPath };
  return runJava(host, [...flags, "hard.Scenario", name], { ...paths, seconds: 60, ...options });
}

/** The lines that a scenario prints. It must succeed. */
export async function linesOf(...args: Parameters<typeof scenario>) {
  return (await outputOf(scenario(...args))).trimEnd().split("\n");
}

/** Matches a line that is a number. */
export const NUMBER = expect.stringMatching(/^-?\d+(\.\d+)?(e-\d+)?$/);

/** As `linesOf`, where each line must be a number. */
export async function numbersOf(...args: Parameters<typeof scenario>) {
  const lines = await linesOf(...args);
  expect(lines).toEqual(lines.map(() => NUMBER));
  return lines.map(Number);
}

/** As `linesOf`, with a JavaScript heap of 128 MB. A stock Node has its heap before the JVM starts. */
export function linesOnSmallHeap(host: Host, name: string, flags: string[] = []) {
  const env = { NODE_OPTIONS: "--max-old-space-size=128" };
  return linesOf(host, name, [...(host.node ? [] : ["-Dtsjni.heap=128m"]), ...flags], { env });
}

/** As in Contexts.java: the ways in which Node may come to run a function. */
export const WAYS = ["now", "microtask", "await", "tick", "resource", "timer", "immediate", "io"];
