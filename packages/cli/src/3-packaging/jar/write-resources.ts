import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { holds } from "../../1-base/large-files";
import type { Entries } from "./entries";

/** `prefix` ends with a slash. */
function removeOthers(folder: string, prefix: string, entries: Entries): void {
  if (!existsSync(join(folder, prefix))) return;
  for (const item of readdirSync(join(folder, prefix), { withFileTypes: true })) {
    if (item.isDirectory()) removeOthers(folder, `${prefix}${item.name}/`, entries);
    else if (!entries.has(prefix + item.name)) rmSync(join(folder, prefix, item.name));
  }
  if (readdirSync(join(folder, prefix)).length === 0) rmSync(join(folder, prefix), { recursive: true });
}

/** Makes these the only files below the prefixes. An unchanged one keeps its time, so that packaging can be skipped. */
export function writeResources(folder: string, prefixes: readonly string[], entries: Entries): void {
  for (const prefix of prefixes) removeOthers(folder, prefix, entries);
  for (const [path, content] of entries) {
    const file = join(folder, path);
    if (holds(file, content)) continue;
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, content);
  }
}
