import { closeSync, openSync, readSync } from "node:fs";
import type { Target } from "../../../../core/src/02-installation/target";
import { Failure } from "../../1-base/failure";

export interface Section {
  name: string;
  type: number;
  flags: number;
  /** Where it is in memory, from the library's start. */
  address: number;
  /** Where it is in the file. */
  position: number;
  size: number;
  link: number;
  info: number;
}

export interface Elf {
  /** Undefined if tsjni does not run on its CPU. */
  target: Target | undefined;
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
export const RELOCATION_SIZE: number = 24;
export const SECTION_HEADER_SIZE: number = 64;
export const SectionFlag = { loaded: 2, executable: 4 } as const;
export const SymbolType = { object: 1, function: 2 } as const;
const TARGETS_BY_MACHINE: Readonly<Record<number, Target>> = { 62: "linux-x64", 183: "linux-arm64" };

export function stringAt(strings: Buffer, offset: number): string {
  return strings.toString("latin1", offset, strings.indexOf(0, offset));
}

/** Reads only the sections that `use` asks for: an engine is over 100 MB. */
export function withElf<T>(file: string, use: (elf: Elf) => T): T {
  const descriptor = openSync(file, "r");
  try {
    return use(
      parseElf(file, ({ position, size }) => {
        const bytes = Buffer.alloc(size);
        if (readSync(descriptor, bytes, 0, size, position) < size) throw unreadable(file, "is cut short");
        return bytes;
      }),
    );
  } finally {
    closeSync(descriptor);
  }
}

/** What this reads are views, so a change to one changes the file's content. */
export function elfIn(content: Buffer): Elf {
  return parseElf("Node", ({ position, size }) => content.subarray(position, position + size));
}

function parseElf(file: string, read: (place: Pick<Section, "position" | "size">) => Buffer): Elf {
  const header = read({ position: 0, size: 64 });
  if (header.toString("latin1", 0, 6) !== ELF64_LITTLE_ENDIAN) throw unreadable(file, "is not a 64-bit ELF library");
  const count = header.readUInt16LE(60);
  const table = read({ position: Number(header.readBigUInt64LE(40)), size: count * SECTION_HEADER_SIZE });
  const entries = Array.from({ length: count }, (_, index) => table.subarray(index * SECTION_HEADER_SIZE));
  const names = count === 0 ? Buffer.alloc(0) : read(placeOf(entries[header.readUInt16LE(62)]));
  const sections = entries.map((entry) => ({
    name: stringAt(names, entry.readUInt32LE(0)),
    type: entry.readUInt32LE(4),
    flags: entry.readUInt32LE(8),
    address: Number(entry.readBigUInt64LE(16)),
    ...placeOf(entry),
    link: entry.readUInt32LE(40),
    info: entry.readUInt32LE(44),
  }));
  return { target: TARGETS_BY_MACHINE[header.readUInt16LE(18)], sections, read };
}

export interface ElfSymbol {
  name(): string;
  type: number;
  /** The index of its section. An import's is zero. */
  section: number;
  address: number;
  size: number;
}

/** None if the file has no such table. */
export function symbolsOf({ sections, read }: Elf, table: ".symtab" | ".dynsym"): ElfSymbol[] {
  const section = sections.find(({ name }) => name === table);
  if (!section) return [];
  const [entries, strings] = [read(section), read(sections[section.link])];
  return Array.from({ length: entries.length / SYMBOL_SIZE }, (_, index) => {
    const at = index * SYMBOL_SIZE;
    return {
      name: () => stringAt(strings, entries.readUInt32LE(at)),
      type: entries[at + 4] & 0xf,
      section: entries.readUInt16LE(at + 6),
      address: entries.readUIntLE(at + 8, 6),
      size: entries.readUIntLE(at + 16, 6),
    };
  });
}

function placeOf(entry: Buffer): Pick<Section, "position" | "size"> {
  return { position: Number(entry.readBigUInt64LE(24)), size: Number(entry.readBigUInt64LE(32)) };
}

function unreadable(file: string, problem: string): Failure {
  return new Failure(`${file} ${problem}. Install the engine again, or choose another with --engine.`);
}
