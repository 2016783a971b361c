import { randomUUID } from "node:crypto";
import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { crc32 } from "node:zlib";
import { deflateSync, Zip, type ZipInputFile } from "fflate";
import { digestOf } from "../../../../core/src/01-system/digest";
import { cached } from "../../1-base/cache";
import type { Entries } from "./entries";
import { JAR_MANIFEST } from "./manifest";

/** A zip file holds local time, so this gives the same bytes in every time zone. */
const FIXED_TIME: Date = new Date(2020, 0, 1, 12);
const DEFLATED: number = 8;
export const LARGE_FILE: number = 16 << 20;

type Progress = ((message: string) => void) | undefined;

/** Node's own zlib is faster, but its output differs between versions and CPUs. */
async function compress(content: Uint8Array, progress: Progress): Promise<Uint8Array> {
  if (content.length < LARGE_FILE) return deflateSync(content);
  const folder = await cached(`deflated-1-${digestOf(content)}`, async (staging) => {
    progress?.(`Compressing a file of ${Math.round(content.length / 1e6)} MB, once`);
    writeFileSync(join(staging, "content"), deflateSync(content));
  });
  return readFileSync(join(folder, "content"));
}

/** JarInputStream wants the manifest first, and scanners such as Spring's need an entry for each folder. */
function namesInOrder(entries: Entries): string[] {
  const names = new Set(entries.keys());
  for (const name of entries.keys()) {
    for (const slash of name.matchAll(/\//g)) names.add(name.slice(0, slash.index + 1));
  }
  return [...new Set(["META-INF/", JAR_MANIFEST, ...[...names].sort()])];
}

/** The same entries give the same bytes. */
async function zipOf(names: readonly string[], entries: Entries, progress: Progress): Promise<Buffer> {
  const chunks: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  for (const filename of names) {
    const content = entries.get(filename) ?? Buffer.alloc(0);
    const crc = content.length === 0 ? 0 : crc32(content);
    const entry: ZipInputFile = { filename, size: content.length, crc, compression: DEFLATED, mtime: FIXED_TIME };
    zip.add(entry);
    entry.ondata?.(null, (await compress(content, progress)) as Uint8Array<ArrayBuffer>, true);
  }
  zip.end();
  return Buffer.concat(chunks);
}

/** A zip file with this one entry. Packaging tools copy that quickly, and some see that they need not compress it. */
export async function zipped(hash: string, file: string, progress: Progress): Promise<Uint8Array> {
  const folder = await cached(`zipped-1-${hash}`, async (staging) => {
    writeFileSync(join(staging, "zip"), await zipOf(["content"], new Map([["content", readFileSync(file)]]), progress));
  });
  return readFileSync(join(folder, "zip"));
}

/** It replaces the file by renaming, so a JVM that runs the old one keeps it. */
export async function writeJar(file: string, entries: Entries, progress: Progress): Promise<void> {
  const bytes = await zipOf(namesInOrder(entries), entries, progress);
  mkdirSync(dirname(file), { recursive: true });
  const partial = join(dirname(file), `.building-${randomUUID()}`);
  try {
    writeFileSync(partial, bytes);
    renameSync(partial, file);
  } finally {
    rmSync(partial, { force: true });
  }
}
