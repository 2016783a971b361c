import { closeSync, openSync, readSync } from "node:fs";
import { Failure } from "../failure";

/** A symbol version that a library asks of another, such as GLIBC_2.38 of libc.so.6. */
export interface VersionNeed {
  name: string;
  /** Where in the file its 16-bit flags are. */
  flagsPosition: number;
  /** The imports that ask for it, and where in the file each one's 16-bit version index is. */
  symbols: { name: string; versionPosition: number }[];
}

interface Section {
  type: number;
  position: number;
  size: number;
  link: number;
  info: number;
}

type Reader = (position: number, size: number) => Buffer;

const ELF64_LITTLE_ENDIAN: string = "\x7fELF\x02\x01";
const SHT_GNU_VERNEED: number = 0x6ffffffe;
const SHT_GNU_VERSYM: number = 0x6fffffff;
const SECTION_HEADER_SIZE: number = 64;
const SYMBOL_SIZE: number = 24;

/** Reads only the tables that it needs: an engine is over 100 MB. */
export function readVersionNeeds(file: string): VersionNeed[] {
  const descriptor = openSync(file, "r");
  const read: Reader = (position, size) => {
    const bytes = Buffer.alloc(size);
    if (readSync(descriptor, bytes, 0, size, position) < size) throw unreadable(file, "is cut short");
    return bytes;
  };
  try {
    const header = read(0, 64);
    if (header.toString("latin1", 0, 6) !== ELF64_LITTLE_ENDIAN) throw unreadable(file, "is not a 64-bit ELF library");
    return needsOf(sectionsOf(header, read), read);
  } finally {
    closeSync(descriptor);
  }
}

function sectionsOf(header: Buffer, read: Reader): Section[] {
  const count = header.readUInt16LE(60);
  const table = read(Number(header.readBigUInt64LE(40)), count * SECTION_HEADER_SIZE);
  return Array.from({ length: count }, (_, index) => {
    const entry = table.subarray(index * SECTION_HEADER_SIZE);
    return {
      type: entry.readUInt32LE(4),
      position: Number(entry.readBigUInt64LE(24)),
      size: Number(entry.readBigUInt64LE(32)),
      link: entry.readUInt32LE(40),
      info: entry.readUInt32LE(44),
    };
  });
}

function needsOf(sections: Section[], read: Reader): VersionNeed[] {
  const needSection = sections.find(({ type }) => type === SHT_GNU_VERNEED);
  const versionSection = sections.find(({ type }) => type === SHT_GNU_VERSYM);
  if (!needSection || !versionSection) return [];
  const [table, versions, strings, symbols] = [
    needSection,
    versionSection,
    sections[needSection.link],
    sections[versionSection.link],
  ].map(({ position, size }) => read(position, size));
  const stringAt = (offset: number): string => strings.toString("latin1", offset, strings.indexOf(0, offset));

  // The table is a linked list of libraries (Elf64_Verneed), each with a linked list of versions (Elf64_Vernaux).
  const needs = new Map<number, VersionNeed>();
  for (let library = 0, left = needSection.info; left > 0; left--, library += table.readUInt32LE(library + 12)) {
    let version = library + table.readUInt32LE(library + 8);
    for (let count = table.readUInt16LE(library + 2); count > 0; count--, version += table.readUInt32LE(version + 12)) {
      const name = stringAt(table.readUInt32LE(version + 8));
      needs.set(table.readUInt16LE(version + 6), {
        name,
        flagsPosition: needSection.position + version + 4,
        symbols: [],
      });
    }
  }
  for (let index = 0; index < versions.length / 2; index++) {
    needs.get(versions.readUInt16LE(index * 2))?.symbols.push({
      name: stringAt(symbols.readUInt32LE(index * SYMBOL_SIZE)),
      versionPosition: versionSection.position + index * 2,
    });
  }
  return [...needs.values()];
}

function unreadable(file: string, problem: string): Failure {
  return new Failure(`${file} ${problem}. Install the engine again, or choose another with --engine.`);
}
