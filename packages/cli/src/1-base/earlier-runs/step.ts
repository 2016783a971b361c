import { mkdirSync, readFileSync, renameSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { attempt } from "../../../../core/src/01-system/attempt";
import { digestOf } from "../../../../core/src/01-system/digest";
import { distributed } from "../distribution";
import { Failure } from "../failure";
import { filesBelow } from "../files-below";
import { type Reads, stillHold } from "./reads";

const FORMAT: number = 1;

/** What the commands take to skip work. */
export interface StateOptions {
  /** A folder in which to remember this run, so that the next skips the steps whose inputs have not changed. */
  state?: string;
  progress?: (message: string) => void;
}

export interface Done<Result> {
  result: Result;
  /** What it turned out to depend on. Undefined if that is unknown, and then it is not remembered. */
  reads: Reads | undefined;
}

interface Step<Result> {
  /** Names its file, and is shown: "The <name> is up to date". */
  name: string;
  /** All that it is known to depend on beforehand. */
  key(): unknown;
  run(): Promise<Done<Result>>;
}

function save(state: string, name: string, text: string): void {
  try {
    mkdirSync(state, { recursive: true });
    writeFileSync(join(state, `${name}.${process.pid}`), text);
    renameSync(join(state, `${name}.${process.pid}`), join(state, name));
  } catch (cause) {
    throw new Failure(`Cannot write to ${state}: ${(cause as Error).message}\n  Choose another --state.`, { cause });
  }
}

/** Gives the result of the step's last run, if nothing has changed since. A run that fails is not remembered. */
export async function unlessUnchanged<Result>(
  { state, progress }: StateOptions,
  step: Step<Result>,
): Promise<Done<Result>> {
  if (state === undefined) return step.run();
  const file = `${step.name.replaceAll(" ", "-")}.json`;
  const tools = [__filename, distributed("tools.jar")].map((tool) => readFileSync(tool));
  const key = digestOf(JSON.stringify(step.key()), ...tools);
  const earlier = attempt(() => JSON.parse(readFileSync(join(state, file), "utf8")));
  if (earlier?.format === FORMAT && earlier.key === key && earlier.reads && stillHold(earlier.reads)) {
    progress?.(`The ${step.name} is up to date`);
    return earlier;
  }
  // A compiler may list the folder above it, which must look then as it will afterwards.
  if (!earlier) save(state, file, "{}");
  const done = await step.run();
  save(state, file, JSON.stringify({ format: FORMAT, key, ...done }));
  return done;
}

/** For a build tool that has an up-to-date check of its own: the files that a command has read, one on each line. */
export function noteInputs({ state }: StateOptions, command: string, files: readonly string[]): void {
  if (state !== undefined) save(state, `${command}-inputs.txt`, [`tsjni-inputs ${FORMAT}`, ...files, ""].join("\n"));
}

export function digestOfFolder(folder: string, counts: (path: string) => boolean = () => true): string {
  const lines = filesBelow(folder)
    .filter(counts)
    .map((path) => `${path}\0${digestOf(readFileSync(join(folder, path)))}`);
  return digestOf(lines.join("\0"));
}

/** A folder counts by its content, since compilers write the same classes again. A jar is too large for that. */
export function stateOfClassPath(classpath: readonly string[], counts: (path: string) => boolean): string[] {
  return classpath.map((entry) => {
    const status = statSync(entry, { throwIfNoEntry: false });
    return `${entry} ${status?.isDirectory() ? digestOfFolder(entry, counts) : [status?.ino, status?.size, status?.ctimeMs]}`;
  });
}
