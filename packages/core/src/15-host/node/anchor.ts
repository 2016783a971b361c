// The loader gives a path through a descriptor where other users could put their own folder in place of the real one.
// Nothing may resolve such a path.
import { realpathSync } from "node:fs";
import { join } from "node:path";
import { giveEveryWorker } from "./worker-flags";

/** As in platform/anchor.h. */
const KEEP_PATHS: readonly string[] = ["--preserve-symlinks", "--preserve-symlinks-main"];

function isAnchored(path: string): boolean {
  return /^\/proc\/\d+\/fd\//.test(path);
}

/** The one path by which a library's folder is known. */
export function settledPathOf(directory: string): string {
  if (!isAnchored(directory)) return realpathSync(directory);
  if (KEEP_PATHS.every((flag) => process.execArgv.includes(flag))) return directory;
  throw new Error(
    "Other users can write to its cache or above it, and this Node was not started for that. " +
      `Set -Dtsjni.cache to another folder, or give Node ${KEEP_PATHS.join(" ")}.`,
  );
}

/** Sees that the processes and workers that this Node starts keep to such paths too. */
export function stayAnchored(runtimeDirectory: string): void {
  if (!isAnchored(runtimeDirectory)) return;
  process.execPath = join(runtimeDirectory, "node");
  giveEveryWorker(KEEP_PATHS);
}
