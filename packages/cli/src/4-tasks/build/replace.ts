import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { attempt } from "../../../../core/src/01-system/attempt";
import { MANIFEST_FILE } from "../../../../core/src/02-installation/manifest";
import { Failure } from "../../1-base/failure";
import { filesBelow } from "../../1-base/files-below";

/** Beside the output, for files that a process still runs. */
const REPLACED: string = ".tsjni-replaced";

function isInUse(error: unknown): boolean {
  return ["EPERM", "EBUSY", "EACCES"].includes((error as NodeJS.ErrnoException).code ?? "");
}

/** All or none. */
function moveAll(moves: [from: string, to: string][]): void {
  const done: typeof moves = [];
  try {
    for (const [from, to] of moves) {
      mkdirSync(dirname(to), { recursive: true });
      renameSync(from, to);
      done.unshift([from, to]);
    }
  } catch (cause) {
    for (const [from, to] of done) attempt(() => renameSync(to, from));
    if (!isInUse(cause)) throw cause;
    const { path } = cause as NodeJS.ErrnoException;
    throw new Failure(
      `${path} is in use or protected, and cannot be replaced.\n  Stop the JVM that runs it, or choose another --out.`,
      { cause },
    );
  }
}

/** Puts a staged file or folder in place. Nothing is overwritten, so a JVM that runs the old files keeps them. */
export function replace(target: string, staged: string): void {
  const replaced = join(dirname(target), REPLACED);
  try {
    if (existsSync(target) && statSync(target).isDirectory()) renameSync(target, `${staged}.old`);
    renameSync(staged, target);
  } catch (error) {
    if (!isInUse(error)) throw error;
    mkdirSync(replaced, { recursive: true });
    const old = join(mkdtempSync(join(replaced, "old-")), basename(target));
    // Windows renames a DLL that is in use, but not the folder that has it. A JVM that reloads watches the manifest.
    const filesOf = (path: string): string[] => (statSync(path).isDirectory() ? filesBelow(path) : [""]);
    const last = (path: string): number => Number(path === MANIFEST_FILE);
    const added = filesOf(staged).sort((a, b) => last(a) - last(b));
    moveAll([
      ...(existsSync(target) ? filesOf(target) : []).map((path): [string, string] => [
        join(target, path),
        join(old, path),
      ]),
      ...added.map((path): [string, string] => [join(staged, path), join(target, path)]),
    ]);
  }
}

/** What a process still runs stays, for a later build to remove. */
export function removeReplaced(folder: string): void {
  attempt(() => rmSync(join(folder, REPLACED), { recursive: true, force: true }));
}
