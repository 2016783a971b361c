import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { digestOf } from "../../../../core/src/01-base/digest";
import type { Entries } from "./entries";

/** The loader's PackedFolder reads this format. */
const FORMAT: number = 1;

export const RUNTIME_PREFIX: string = "META-INF/tsjni/runtime/";

export function libraryPrefix(name: string): string {
  return `META-INF/tsjni/lib${name}/`;
}

/**
 * Turns files into resources. Each is named by its hash, so that no packaging tool takes it for a class, a jar or a
 * hidden file, and no class loader has to cope with its name. An index has the names and the executable bits.
 */
export function packFolder(folder: string, paths: string[], prefix: string): Entries {
  const entries: Entries = new Map();
  const lines = paths.map((path) => {
    const content = readFileSync(join(folder, path));
    const hash = digestOf(content);
    // The loader tells a noexec mount by the stub, whatever mode an installer left it with.
    const executable = path.endsWith(".so") || (statSync(join(folder, path)).mode & 0o100) !== 0;
    entries.set(prefix + hash, content);
    return `${hash} ${content.length} ${executable ? "x" : "-"} ${path.split("/").map(encodeURIComponent).join("/")}\n`;
  });
  const heading = `tsjni-files ${FORMAT} ${process.platform}-${process.arch} ${lines.length}\n`;
  return entries.set(`${prefix}index`, Buffer.from(heading + lines.join("")));
}
