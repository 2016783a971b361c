import { type SpawnSyncOptions, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Failure } from "../packages/cli/src/1-base/failure";
import { digestOf } from "../packages/core/src/01-system/digest";

/** The scripts run as a bundle in `build`. */
export const ROOT: string = join(__dirname, "..");
export const BUILD: string = join(ROOT, "build");
export const DIST: string = join(ROOT, "dist");

export function progress(message: string): void {
  console.error(`> ${message}`);
}

export function run(command: string, args: string[], options: SpawnSyncOptions = {}): void {
  const { status, error } = spawnSync(command, args, { cwd: ROOT, stdio: "inherit", ...options });
  if (status !== 0) throw new Failure(`${command} failed${error ? `: ${error.message}` : ` with status ${status}`}.`);
}

/** Shows the output only if the command fails. */
export function runQuietly(command: string, args: string[], options: SpawnSyncOptions = {}): void {
  const { status, stdout, stderr, error } = spawnSync(command, args, { cwd: ROOT, maxBuffer: 1 << 28, ...options });
  if (status !== 0)
    throw new Failure(`${stdout ?? ""}${stderr ?? ""}${command} failed${error ? `: ${error.message}` : ""}.`);
}

export function tool(name: string): string {
  return join(ROOT, "node_modules/.bin", name);
}

/** Where a tool that the scripts fetch is kept. */
export function toolFolder(name: string): string {
  return join(ROOT, ".tools", name);
}

export function filesIn(directory: string): string[] {
  return readdirSync(directory, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .sort();
}

/**
 * Gives nothing if the output exists and the inputs, files and folders, are as they were the last time. Else the output
 * counts as out of date until the function that this gives is called.
 */
export function beginIfChanged(output: string, inputs: string[]): (() => void) | undefined {
  const files = inputs.flatMap((input) => (statSync(input).isDirectory() ? filesIn(input) : [input]));
  const digest = digestOf(...files.flatMap((file) => [file, readFileSync(file)]));
  const stamp = join(BUILD, "stamps", encodeURIComponent(output.slice(ROOT.length)));
  if (existsSync(output) && existsSync(stamp) && readFileSync(stamp, "utf8") === digest) return undefined;
  rmSync(stamp, { force: true });
  return () => {
    mkdirSync(join(BUILD, "stamps"), { recursive: true });
    writeFileSync(stamp, digest);
  };
}

/** Runs a step unless its output is up to date. */
export async function ifChanged(output: string, inputs: string[], step: () => unknown): Promise<void> {
  const finish = beginIfChanged(output, inputs);
  if (!finish) return;
  await step();
  finish();
}
