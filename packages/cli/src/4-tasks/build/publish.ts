import { existsSync, readdirSync, readFileSync, renameSync, statSync } from "node:fs";
import { join } from "node:path";
import { isNewer } from "../../../../core/src/01-base/installation/version";
import { RUNTIME_FOLDER, RUNTIME_STAMP } from "../../3-packaging/runtime/runtime-folder";

/** Moves a finished build into the output folder. It only renames, so a JVM that runs the old files keeps them. */
export function publish(staging: string, out: string, name: string): void {
  const entries = [`${name}.tsjni`, `lib${name}.so`];
  if (!serves(join(out, RUNTIME_FOLDER), join(staging, RUNTIME_FOLDER))) entries.unshift(RUNTIME_FOLDER);
  for (const entry of entries) {
    const target = join(out, entry);
    try {
      if (existsSync(target) && statSync(target).isDirectory()) renameSync(target, join(staging, `old-${entry}`));
      renameSync(join(staging, entry), target);
    } catch (error) {
      // A build of another library into this folder has just put the same runtime there.
      const { code } = error as NodeJS.ErrnoException;
      if (entry !== RUNTIME_FOLDER || (code !== "ENOTEMPTY" && code !== "ENOENT")) throw error;
    }
  }
}

/** A newer runtime stays: another library in the folder needs it, and it runs this one too. */
function serves(present: string, staged: string): boolean {
  try {
    const [stamp, wanted] = [present, staged].map((folder) => readFileSync(join(folder, RUNTIME_STAMP), "utf8"));
    const intact = (file: string): boolean => statSync(join(present, file)).size === statSync(join(staged, file)).size;
    return isNewer(stamp) || (stamp === wanted && readdirSync(staged).every(intact));
  } catch {
    return false;
  }
}
