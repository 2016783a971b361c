import { systemOf } from "../../../../core/src/01-system/systems";
import type { Target } from "../../../../core/src/02-installation/target";
import { Failure } from "../../1-base/failure";
import { filesBelow } from "../../1-base/files-below";

/** Refuses files that the target could not make, or would take for one. */
export function requirePortableNames(directory: string, target: Target): void {
  const { allowsName, ignoresCase } = systemOf(target);
  if (!ignoresCase) return;
  const seen = new Map<string, string>();
  const problems: string[] = [];
  for (const path of filesBelow(directory)) {
    const twin = seen.get(path.toLowerCase());
    if (twin) problems.push(`${twin} and ${path} differ only in letter case, and are one file on ${target}.`);
    if (!path.split("/").every(allowsName)) problems.push(`${path} cannot be the name of a file on ${target}.`);
    seen.set(path.toLowerCase(), path);
  }
  if (problems.length > 0) throw new Failure(`${problems.join("\n")}\n  Rename the file, or leave that target out.`);
}
