import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";

/** Stands for a file's content, where that is too large to show or to keep. */
export function fingerprintOf(file: string): { bytes: number; sha256: string } {
  const content = readFileSync(file);
  return { bytes: content.length, sha256: createHash("sha256").update(content).digest("hex") };
}
