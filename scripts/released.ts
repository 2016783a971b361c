import { existsSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { BUILD, progress, runQuietly } from "./workspace";

export interface Release {
  /** As the upgrade guide calls it. */
  name: string;
  commit: string;
}

/** Oldest first. Their libraries must run on every later runtime. */
export const RELEASES: readonly Release[] = [
  { name: "0.1.0 with Node 22", commit: "0070448" },
  { name: "0.1.0 with Node 26", commit: "2aa8eaa" },
];

export const LATEST_RELEASE: Release = RELEASES[RELEASES.length - 1];

/** Builds a release from the repository's history, once. Gives the path of its `tsjni` command. */
export function releasedCommand({ name, commit }: Release): string {
  const folder = join(BUILD, `released-${commit}`);
  const stamp = join(folder, "built");
  if (!existsSync(stamp)) {
    progress(`Building the release ${name}, which takes about a minute`);
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
    const archive = join(folder, "sources.tar");
    runQuietly("git", ["archive", "--output", archive, commit]);
    runQuietly("tar", ["-xf", archive], { cwd: folder });
    runQuietly(process.execPath, ["scripts/run.js", "build"], { cwd: folder });
    writeFileSync(stamp, "");
  }
  return join(folder, "dist/bin.cjs");
}
