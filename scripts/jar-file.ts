import { mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { dirname, relative } from "node:path";
import { zipSync } from "fflate";
import { filesIn } from "./workspace";

const FIXED_TIME: Date = new Date(2020, 0, 1);

export function writeAtomically(file: string, bytes: Uint8Array): void {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(`${file}.new`, bytes);
  renameSync(`${file}.new`, file);
}

/** The content of each file below a folder, by its path there. */
export function entriesOf(folder: string): Record<string, Uint8Array> {
  return Object.fromEntries(filesIn(folder).map((file) => [relative(folder, file), readFileSync(file)]));
}

/** The same entries give the same bytes. Nothing is compressed, so a start inflates nothing. */
export function jar(entries: Record<string, Uint8Array>, attributes: string = ""): Uint8Array {
  const manifest = Buffer.from(`Manifest-Version: 1.0\n${attributes}`);
  return zipSync({ "META-INF/MANIFEST.MF": manifest, ...entries }, { level: 0, mtime: FIXED_TIME });
}
