import { closeSync, openSync, readSync } from "node:fs";
import { Failure } from "../../1-base/failure";

export interface Section {
  name: string;
  type: number;
  /** Where it is in memory, from the library's start. */
  address: number;
  /** Where it is in the file. */
  position: number;
  size: number;
  link: number;
  info: number;
}

export interface Elf {
  sections: Section[];
  read(section: Section): Buffer;
}

/** Bytes to write over those at a position in a file. */
export interface Patch {
  position: number;
  bytes: Uint8Array;
}

export const SYMBOL_SIZE: number = 24;
const ELF64_LITTLE_ENDIAN: string = "\x7fELF\x02\x01";
const SECTION_HEADER_SIZE: number = 64;

export function stringAt(strings: Buffer, offset: number): string {
  return strings.toString("latin1", offset, strings.indexOf(0, offset));
}

/** Reads only the sections that `use` asks for: an engine is over 100 MB. */
export function withElf<T>(file: string, use: (elf: Elf) => T): T {
  const descriptor = openSync(file, "r");
  const read = ({ position, size }: Pick<Section, "position" | "size">): Buffer => {
    const bytes = Buffer.alloc(size);
    if (readSync(descriptor, bytes, 0, size, position) < size) throw unreadable(file, "is cut short");
    return bytes;
  };
  try {
    const header = read({ position: 0, size: 64 });
    if (header.toString("latin1", 0, 6) !== ELF64_LITTLE_ENDIAN) throw unreadable(file, "is not a 64-bit ELF library");
    const count = header.readUInt16LE(60);
    const table = read({ position: Number(header.readBigUInt64LE(40)), size: count * SECTION_HEADER_SIZE });
    const entries = Array.from({ length: count }, (_, index) => table.subarray(index * SECTION_HEADER_SIZE));
    const names = count === 0 ? Buffer.alloc(0) : read(placeOf(entries[header.readUInt16LE(62)]));
    const sections = entries.map((entry) => ({
      name: stringAt(names, entry.readUInt32LE(0)),
      type: entry.readUInt32LE(4),
      address: Number(entry.readBigUInt64LE(16)),
      ...placeOf(entry),
      link: entry.readUInt32LE(40),
      info: entry.readUInt32LE(44),
    }));
    return use({ sections, read });
  } finally {
    closeSync(descriptor);
  }
}

function placeOf(entry: Buffer): Pick<Section, "position" | "size"> {
  return { position: Number(entry.readBigUInt64LE(24)), size: Number(entry.readBigUInt64LE(32)) };
}

function unreadable(file: string, problem: string): Failure {
  return new Failure(`${file} ${problem}. Install the engine again, or choose another with --engine.`);
}
