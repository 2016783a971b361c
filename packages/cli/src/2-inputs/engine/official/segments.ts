import { type Elf, SECTION_HEADER_SIZE, SectionFlag } from "../../binaries/elf";
import { unconvertible } from "./cpu";

export const SegmentType = { load: 1, interpreter: 3, threadLocal: 7 } as const;

export interface Segment {
  type: number;
  flags: number;
  position: number;
  address: number;
  fileSize: number;
  memorySize: number;
  alignment: number;
}

const SEGMENT_HEADER_SIZE: number = 56;
const [READABLE_AND_EXECUTABLE, PROGRAM_BITS]: number[] = [5, 1];
const Header = { entry: 24, segments: 32, sections: 40, segmentCount: 56, sectionCount: 60, sectionNames: 62 } as const;
export const STUB_SECTION: string = ".tsjni.stubs";

export function roundUp(size: number, step: number): number {
  return Math.ceil(size / step) * step;
}

function numberAt(bytes: Buffer, at: number): number {
  return Number(bytes.readBigUInt64LE(at));
}

function writeNumbers(bytes: Buffer, at: number, numbers: number[]): void {
  for (const [index, number] of numbers.entries()) bytes.writeBigUInt64LE(BigInt(number), at + 8 * index);
}

export function segmentsOf(program: Buffer): Segment[] {
  return Array.from({ length: program.readUInt16LE(Header.segmentCount) }, (_, index) => {
    const entry = program.subarray(numberAt(program, Header.segments) + index * SEGMENT_HEADER_SIZE);
    const [position, address, , fileSize, memorySize, alignment] = [8, 16, 24, 32, 40, 48].map((at) =>
      numberAt(entry, at),
    );
    return {
      type: entry.readUInt32LE(0),
      flags: entry.readUInt32LE(4),
      position,
      address,
      fileSize,
      memorySize,
      alignment,
    };
  });
}

function writeSegments(library: Buffer, segments: readonly Segment[]): void {
  for (const [index, { type, flags, position, address, fileSize, memorySize, alignment }] of segments.entries()) {
    const entry = library.subarray(numberAt(library, Header.segments) + index * SEGMENT_HEADER_SIZE);
    entry.writeUInt32LE(type, 0);
    entry.writeUInt32LE(flags, 4);
    writeNumbers(entry, 8, [position, address, address, fileSize, memorySize, alignment]);
  }
}

/** The headers of the sections that are loaded, of the stubs, and of the names of all. Tools need them, the linker not. */
function sectionTable(program: Buffer, elf: Elf, stubs: Segment): { names: Buffer; headers: Buffer } {
  const kept = elf.sections.findLastIndex(({ flags }) => flags & SectionFlag.loaded) + 1;
  const headerOf = (index: number): Buffer => {
    const start = numberAt(program, Header.sections) + index * SECTION_HEADER_SIZE;
    return Buffer.from(program.subarray(start, start + SECTION_HEADER_SIZE));
  };
  const namesIndex = program.readUInt16LE(Header.sectionNames);
  const oldNames = elf.read(elf.sections[namesIndex]);
  const names = Buffer.concat([oldNames, Buffer.from(`${STUB_SECTION}\0`)]);
  const [stubsHeader, namesHeader] = [Buffer.alloc(SECTION_HEADER_SIZE), headerOf(namesIndex)];
  stubsHeader.writeUInt32LE(oldNames.length, 0);
  stubsHeader.writeUInt32LE(PROGRAM_BITS, 4);
  writeNumbers(stubsHeader, 8, [
    SectionFlag.loaded | SectionFlag.executable,
    stubs.address,
    stubs.position,
    stubs.fileSize,
    0,
    4,
  ]);
  writeNumbers(namesHeader, 24, [stubs.position + stubs.fileSize, names.length]);
  const headers = Buffer.concat([
    ...Array.from({ length: kept }, (_, index) => headerOf(index)),
    stubsHeader,
    namesHeader,
  ]);
  return { names, headers };
}

/**
 * The program without its symbols and debugging data, and with the stubs as one more segment. That takes the header of
 * the interpreter, which a library does not have.
 */
export function assemble(program: Buffer, elf: Elf, given: readonly Segment[], address: number, code: Buffer): Buffer {
  const segments = given.filter(({ type }) => type !== SegmentType.interpreter);
  if (segments.length !== given.length - 1) throw unconvertible("no interpreter");
  const lastIndex = segments.findLastIndex(({ type }) => type === SegmentType.load);
  const last = segments[lastIndex];
  const [loadedSize, { alignment }] = [last.position + last.fileSize, last];
  const position = roundUp(loadedSize, alignment);
  const stubs = {
    type: SegmentType.load,
    flags: READABLE_AND_EXECUTABLE,
    position,
    address,
    fileSize: code.length,
    memorySize: code.length,
    alignment,
  };
  segments.splice(lastIndex + 1, 0, stubs);

  const { names, headers } = sectionTable(program, elf, stubs);
  const tablePosition = roundUp(position + code.length + names.length, 8);
  const library = Buffer.alloc(tablePosition + headers.length);
  program.copy(library, 0, 0, loadedSize);
  Buffer.concat([code, names]).copy(library, position);
  headers.copy(library, tablePosition);
  writeSegments(library, segments);
  writeNumbers(library, Header.entry, [0]);
  writeNumbers(library, Header.sections, [tablePosition]);
  library.writeUInt16LE(headers.length / SECTION_HEADER_SIZE, Header.sectionCount);
  library.writeUInt16LE(headers.length / SECTION_HEADER_SIZE - 1, Header.sectionNames);
  return library;
}
