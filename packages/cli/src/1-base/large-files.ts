// Most of the time of reading the engine whole goes into getting that much fresh memory.

import { createHash } from "node:crypto";
import { closeSync, openSync, readFileSync, readSync, statSync } from "node:fs";
import { digestOf } from "../../../core/src/01-system/digest";

/** Each piece is overwritten by the next. */
function* piecesOf(file: string): Generator<Buffer> {
  const buffer = Buffer.allocUnsafe(1 << 18);
  const descriptor = openSync(file, "r");
  try {
    for (let count = readSync(descriptor, buffer); count > 0; count = readSync(descriptor, buffer)) {
      yield buffer.subarray(0, count);
    }
  } finally {
    closeSync(descriptor);
  }
}

export function startOfFile(file: string, size: number): Buffer {
  const [first = Buffer.alloc(0)] = piecesOf(file);
  return first.subarray(0, size);
}

/** As `digestOf` its content. */
export function digestOfFile(file: string): string {
  const hash = createHash("sha256");
  for (const piece of piecesOf(file)) hash.update(piece);
  return hash.digest("hex");
}

/** For small files. */
export function digestOfFiles(files: readonly string[], text: string): string {
  return digestOf(text, ...files.map((file) => readFileSync(file)));
}

/** Whether the file exists, and has just this content. */
export function holds(file: string, content: Uint8Array): boolean {
  if (statSync(file, { throwIfNoEntry: false })?.size !== content.length) return false;
  let offset = 0;
  for (const piece of piecesOf(file)) {
    if (!piece.equals(content.subarray(offset, offset + piece.length))) return false;
    offset += piece.length;
  }
  return true;
}
