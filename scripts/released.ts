import { mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { buildOnce } from "./build-once";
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

/** Builds a release from the repository's history, once for all processes. Gives the path of its `tsjni` command. */
export async function releasedCommand({ name, commit }: Release): Promise<string> {
  const folder = join(BUILD, `released-${commit}`);
  mkdirSync(folder, { recursive: true });
  const sources = join(folder, "sources");
  // Only the stamp is moved into place, since CMake and pnpm write the folder's path into their files.
  await buildOnce(join(folder, "stamp"), async () => {
    progress(`Building the release ${name}, which takes about a minute`);
    rmSync(sources, { recursive: true, force: true });
    mkdirSync(sources);
    const archive = join(sources, "sources.tar");
    runQuietly("git", ["archive", "--output", archive, commit]);
    runQuietly("tar", ["-xf", archive], { cwd: sources });
    runQuietly(process.execPath, ["scripts/run.js", "build"], { cwd: sources });
  });
  return join(sources, "dist/bin.cjs");
}
