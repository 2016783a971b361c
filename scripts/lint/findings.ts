import { execFile } from "node:child_process";
import { availableParallelism } from "node:os";
import { ROOT } from "../workspace";

export interface Linter {
  name: string;
  /** The files that it reads. */
  pattern: RegExp;
  /** Gives the report, which is empty if all is well. Paths start at the root of the repository. */
  check(files: string[]): Promise<string>;
  format?(files: string[]): Promise<string>;
}

/** All that a command printed if it failed, and nothing if it succeeded. */
export function findings(command: string, args: string[]): Promise<string> {
  return new Promise((resolve) => {
    execFile(command, args, { cwd: ROOT, maxBuffer: 1 << 28 }, (error, stdout, stderr) =>
      resolve(error ? stdout + stderr || `${error.message}\n` : ""),
    );
  });
}

/** Checks the items on all cores, and joins the reports in the items' order. */
export async function findingsOfEach<T>(items: T[], check: (item: T) => Promise<string>): Promise<string> {
  const reports: string[] = [];
  const queue = items.entries();
  const work = async (): Promise<void> => {
    for (const [index, item] of queue) reports[index] = await check(item);
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  return reports.join("");
}
