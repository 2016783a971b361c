import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { digestOf } from "../../../../core/src/01-base/digest";
import type { Target } from "../../../../core/src/01-base/installation/target";
import type { Entries } from "./entries";

/** The loader's PackedFolder reads both. An index lists one target's files, or else the targets that have one each. */
const Format = { files: 1, targets: 2 } as const;

export interface TargetFiles {
  target: Target;
  folder: string;
  paths: string[];
}

export const RUNTIME_PREFIX: string = "META-INF/tsjni/runtime/";

export function libraryPrefix(name: string): string {
  return `META-INF/tsjni/lib${name}/`;
}

/**
 * Turns files into resources. Each is named by its hash, so that no packaging tool takes it for a class, a jar or a
 * hidden file, and no class loader has to cope with its name. An index has the names and the executable bits.
 */
export function packFolders(folders: readonly TargetFiles[], prefix: string): Entries {
  const entries: Entries = new Map();
  for (const each of folders) {
    const index = addFiles(entries, each, prefix);
    entries.set(`${prefix}index${folders.length > 1 ? `-${each.target}` : ""}`, index);
  }
  if (folders.length === 1) return entries;
  const targets = folders
    .map(({ target }) => target)
    .sort()
    .join(",");
  return entries.set(`${prefix}index`, Buffer.from(`tsjni-files ${Format.targets} ${targets}\n`));
}

/** Gives their index. What several targets have alike is stored once. */
function addFiles(entries: Entries, { target, folder, paths }: TargetFiles, prefix: string): Buffer {
  const lines = paths.map((path) => {
    const content = readFileSync(join(folder, path));
    const hash = digestOf(content);
    // The loader tells a noexec mount by the stub, whatever mode an installer left it with.
    const executable = path.endsWith(".so") || (statSync(join(folder, path)).mode & 0o100) !== 0;
    entries.set(prefix + hash, content);
    return `${hash} ${content.length} ${executable ? "x" : "-"} ${path.split("/").map(encodeURIComponent).join("/")}\n`;
  });
  const heading = `tsjni-files ${Format.files} ${target} ${lines.length}\n`;
  return Buffer.from(heading + lines.join(""));
}
