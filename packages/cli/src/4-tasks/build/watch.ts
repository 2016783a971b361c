import { readdirSync, statSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { expandClassPath } from "../../../../core/src/02-installation/class-path";
import { findProject } from "../../1-base/configuration";
import { Failure } from "../../1-base/failure";
import { type BuildOptions, type BuildResult, buildNotingInputs } from "./build";

const INTERVAL: number = 200;
const SOURCE_FILE: RegExp = /\.([cm]?[jt]sx?|json|class)$/;

export interface WatchOptions extends BuildOptions {
  onBuild?: (result: BuildResult) => void;
  /** A failed build leaves the output as it was, and watching goes on. */
  onFailure?: (error: Error) => void;
  /** Ends the watch. */
  signal?: AbortSignal;
}

function filesBelow(path: string, skipped: string): string[] {
  if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) return [path];
  return readdirSync(path, { withFileTypes: true })
    .filter(({ name }) => name !== "node_modules" && !name.startsWith(".") && join(path, name) !== skipped)
    .filter((entry) => entry.isDirectory() || SOURCE_FILE.test(entry.name))
    .flatMap(({ name }) => filesBelow(join(path, name), skipped));
}

function stateOf(files: string[]): Map<string, number | undefined> {
  return new Map(files.map((file) => [file, statSync(file, { throwIfNoEntry: false })?.ctimeMs]));
}

function placesOf(options: BuildOptions): { roots: string[]; out: string } {
  const cwd = resolve(options.cwd ?? ".");
  const { root, configuration } = findProject(cwd);
  if (options.resources ?? configuration.resources) {
    throw new Failure(
      "--watch would see its own --resources change. Watch with --out, and load the library from there.",
    );
  }
  const entry = options.entry ? resolve(cwd, options.entry) : configuration.entry;
  const classpath = options.classpath ? expandClassPath(options.classpath, cwd) : (configuration.classpath ?? []);
  const out = options.out ? resolve(cwd, options.out) : (configuration.out ?? join(root, "dist"));
  return { roots: [entry ? dirname(entry) : root, ...classpath], out };
}

/**
 * Builds now, and again whenever a source or a class changes. It polls, because editors save by renaming and
 * containers drop file events. The entry's whole folder counts: a failed build names no inputs.
 */
export async function watch({ onBuild, onFailure, signal, ...options }: WatchOptions = {}): Promise<void> {
  const { roots, out } = placesOf(options);
  let inputs: string[] = [];
  let known: Map<string, number | undefined> | undefined;
  const note = (files: string[]): void => {
    inputs = [...new Set([...inputs, ...files])];
    known = new Map([...stateOf(inputs), ...(known ?? [])]);
  };
  while (!signal?.aborted) {
    let now = known;
    try {
      now = stateOf([...inputs, ...roots.flatMap((path) => filesBelow(path, out))]);
    } catch {
      // A compiler is replacing a folder. The next look finds it whole.
    }
    if (now?.size !== known?.size || [...(now ?? [])].some(([file, time]) => known?.get(file) !== time)) {
      known = now;
      try {
        const result = await buildNotingInputs(options, note);
        onBuild?.(result);
      } catch (error) {
        onFailure?.(error as Error);
      }
    }
    await sleep(INTERVAL);
  }
}
