import { existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { BUILD, progress, runQuietly } from "./workspace";

/** The latest release, whose libraries must run on every later runtime. */
export const RELEASED_COMMIT: string = "0070448";

/** Builds that commit from the repository's history, once. Gives the path of its `tsjni` command. */
export function releasedCommand(): string {
  const folder = join(BUILD, `released-${RELEASED_COMMIT}`);
  const stamp = join(folder, "built");
  if (!existsSync(stamp)) {
    progress(`Building the release ${RELEASED_COMMIT}, which takes about a minute`);
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
    const archive = join(folder, "sources.tar");
    runQuietly("git", ["archive", "--output", archive, RELEASED_COMMIT]);
    runQuietly("tar", ["-xf", archive], { cwd: folder });
    runQuietly(process.execPath, ["scripts/run.js", "build"], { cwd: folder });
    writeFileSync(stamp, "");
  }
  return join(folder, "dist/bin.cjs");
}
