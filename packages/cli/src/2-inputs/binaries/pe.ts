// Windows' format for programs and libraries.
import { readFileSync } from "node:fs";
import { stringAt } from "./elf";

export interface PeSection {
  /** Where its entry in the table of sections is in the file. */
  entry: number;
  address: number;
  memorySize: number;
  position: number;
  size: number;
}

export interface Pe {
  content: Buffer;
  /** Where the two headers are in the file. */
  fileHeader: number;
  optionalHeader: number;
  sections: PeSection[];
}

export const Directory = { exports: 0, signature: 4 } as const;
const X64: number = 0x8664;

/** Undefined unless it is for Windows on x64. */
export function peIn(content: Buffer): Pe | undefined {
  if (content.length < 64 || content.toString("latin1", 0, 2) !== "MZ") return undefined;
  const fileHeader = content.readUInt32LE(60) + 4;
  if (content.toString("latin1", fileHeader - 4, fileHeader) !== "PE\0\0" || content.readUInt16LE(fileHeader) !== X64)
    return undefined;
  const optionalHeader = fileHeader + 20;
  const table = optionalHeader + content.readUInt16LE(fileHeader + 16);
  const sections = Array.from({ length: content.readUInt16LE(fileHeader + 2) }, (_, index) => {
    const entry = table + 40 * index;
    const [memorySize, address, size, position] = [8, 12, 16, 20].map((offset) => content.readUInt32LE(entry + offset));
    return { entry, address, memorySize, position, size };
  });
  return { content, fileHeader, optionalHeader, sections };
}

/** Undefined if the file is of another kind, or is cut short. */
export function withPe<T>(file: string, use: (pe: Pe) => T): T | undefined {
  try {
    const pe = peIn(readFileSync(file));
    return pe && use(pe);
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

/** Where a directory's address is in the file. Its size follows. */
export function directoryAt({ optionalHeader }: Pe, directory: number): number {
  return optionalHeader + 112 + 8 * directory;
}

export function positionOf({ sections }: Pe, address: number): number {
  const section = sections.findLast((each) => each.address <= address);
  return section ? section.position + address - section.address : address;
}

export function exportsOf(pe: Pe): string[] {
  const { content } = pe;
  const address = content.readUInt32LE(directoryAt(pe, Directory.exports));
  if (address === 0) return [];
  const table = positionOf(pe, address);
  const names = positionOf(pe, content.readUInt32LE(table + 32));
  return Array.from({ length: content.readUInt32LE(table + 24) }, (_, index) =>
    stringAt(content, positionOf(pe, content.readUInt32LE(names + 4 * index))),
  );
}
