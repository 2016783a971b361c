import { elfIn } from "../../binaries/elf";
import { arm64 } from "./arm64";
import { unconvertible } from "./cpu";
import { importFromShim, markAsLibrary, ONCE_VARIABLES, resolveThreadLocals } from "./linkage";
import { assemble, roundUp, SegmentType, segmentsOf } from "./segments";
import { convertToDll } from "./windows";
import { x64 } from "./x64";

const POSITION_INDEPENDENT: number = 3;
const WORD: number = 8;

/** Makes a shared library of an official `node`. docs/engine.md says how, and why that is sound. */
export function convertToLibrary(given: Buffer): Buffer {
  if (given.toString("latin1", 0, 2) === "MZ") return convertToDll(given);
  const program = Buffer.from(given);
  const elf = elfIn(program);
  if (!elf.target) throw unconvertible("code for another CPU");
  if (program.readUInt16LE(16) !== POSITION_INDEPENDENT) throw unconvertible("code for one fixed address");
  const cpu = elf.target === "linux-x64" ? x64 : arm64;

  const segments = segmentsOf(program);
  const data = segments.findLast(({ type }) => type === SegmentType.load);
  const variables = segments.find(({ type }) => type === SegmentType.threadLocal);
  if (!data || variables?.alignment !== WORD)
    throw unconvertible("thread-local variables that are not aligned to words");
  const size = roundUp(variables.memorySize, WORD);
  variables.memorySize = size + WORD * ONCE_VARIABLES.length;
  const slot = roundUp(data.address + data.memorySize, WORD);
  data.memorySize = slot + WORD - data.address;
  const stubs = roundUp(slot + WORD, data.alignment);

  const code = cpu.redirect(elf, { stubs, slot });
  resolveThreadLocals(elf, cpu, size, slot);
  importFromShim(elf);
  markAsLibrary(elf);
  return assemble(program, elf, segments, stubs, code);
}
