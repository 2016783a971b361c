import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { digestOf } from "../../../../core/src/01-system/digest";
import { SYSTEM } from "../../../../core/src/01-system/systems";
import type { Target } from "../../../../core/src/02-installation/target";
import { digestOfFile, startOfFile } from "../../1-base/large-files";
import type { Entries } from "./entries";
import { LARGE_FILE, zipped } from "./write-jar";

/** The loader's PackedFolder reads all. An index lists one target's files, some of which may be zipped, or else the targets. */
const Format = { files: 1, targets: 2, zippedFiles: 3 } as const;

export interface TargetFiles {
  target: Target;
  folder: string;
  paths: string[];
}

export interface Storing {
  /** Large files are stored zipped. */
  compress?: boolean;
  progress?: (message: string) => void;
}

export const RUNTIME_PREFIX: string = "META-INF/tsjni/runtime/";

export function libraryPrefix(name: string): string {
  return `META-INF/tsjni/lib${name}/`;
}

/**
 * Turns files into resources. Each is named by its hash, so that no packaging tool takes it for a class, a jar or a
 * hidden file, and no class loader has to cope with its name. An index has the names and the executable bits.
 */
export async function packFolders(folders: readonly TargetFiles[], prefix: string, storing: Storing): Promise<Entries> {
  const entries: Entries = new Map();
  for (const each of folders) {
    const index = await addFiles(entries, each, prefix, storing);
    entries.set(`${prefix}index${folders.length > 1 ? `-${each.target}` : ""}`, index);
  }
  if (folders.length === 1) return entries;
  const targets = folders
    .map(({ target }) => target)
    .sort()
    .join(",");
  return entries.set(`${prefix}index`, Buffer.from(`tsjni-files ${Format.targets} ${targets}\n`));
}

/** By its first bytes: those of ELF, of Mach-O or of a script. */
function isProgram(file: string): boolean {
  return /^(7f454c46|cffaedfe|2321)/.test(startOfFile(file, 4).toString("hex"));
}

/** Gives their index. What several targets have alike is stored once. */
async function addFiles(
  entries: Entries,
  { target, folder, paths }: TargetFiles,
  prefix: string,
  { compress, progress }: Storing,
): Promise<Buffer> {
  const lines: string[] = [];
  let format: number = Format.files;
  for (const path of paths) {
    const file = join(folder, path);
    const { mode, size } = statSync(file);
    // The loader tells a noexec mount by the stub, whatever mode an installer left it with.
    const executable = /\.(so|dylib)$/.test(path) || (mode & 0o100) !== 0 || (!SYSTEM.hasModes && isProgram(file));
    const isZipped = compress && size >= LARGE_FILE;
    if (isZipped) format = Format.zippedFiles;
    const content = isZipped ? undefined : readFileSync(file);
    const hash = content ? digestOf(content) : digestOfFile(file);
    entries.set(prefix + hash + (isZipped ? "z" : ""), content ?? (await zipped(hash, file, progress)));
    const flags = (executable ? "x" : "-") + (isZipped ? "z" : "");
    lines.push(`${hash} ${size} ${flags} ${path.split("/").map(encodeURIComponent).join("/")}\n`);
  }
  const heading = `tsjni-files ${format} ${target} ${lines.length}\n`;
  return Buffer.from(heading + lines.join(""));
}
