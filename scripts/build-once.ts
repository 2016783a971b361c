import { existsSync, mkdtempSync, readlinkSync, renameSync, rmSync, symlinkSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";

function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException).code;
}

export function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) !== "ESRCH";
  }
}

/** A claim is a link to its owner's process id, since a link appears with its content in one step. */
function tryToClaim(claim: string): "claimed" | "busy" | "abandoned" {
  try {
    symlinkSync(String(process.pid), claim);
    return "claimed";
  } catch (error) {
    if (codeOf(error) !== "EEXIST") throw error;
  }
  try {
    return isRunning(Number(readlinkSync(claim))) ? "busy" : "abandoned";
  } catch (error) {
    if (codeOf(error) !== "ENOENT") throw error;
    return tryToClaim(claim);
  }
}

async function buildWhole(folder: string, build: (empty: string) => Promise<unknown>): Promise<void> {
  const partial = mkdtempSync(`${folder}.partial-`);
  try {
    await build(partial);
    renameSync(partial, folder);
  } finally {
    rmSync(partial, { recursive: true, force: true });
  }
}

/**
 * Has `build` make the folder, unless that exists or another caller, in any process, is making it. The folder appears
 * whole or not at all. After a build that fails or is killed the next caller builds, and so sees the error for itself.
 */
export async function buildOnce(folder: string, build: (empty: string) => Promise<unknown>): Promise<void> {
  // An abandoned claim stays, and the next is used. Of two callers that removed it, one could remove the other's.
  for (let abandoned = 0; !existsSync(folder); ) {
    const claim = `${folder}.claim-${abandoned}`;
    const answer = tryToClaim(claim);
    if (answer === "abandoned") abandoned++;
    else if (answer === "busy") await sleep(25);
    else {
      try {
        if (!existsSync(folder)) await buildWhole(folder, build);
      } finally {
        rmSync(claim);
      }
    }
  }
}
