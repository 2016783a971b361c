// The format of macOS for programs and libraries.
import { stringAt } from "./elf";

export interface MachSymbol {
  /** Without the underscore that C's names get. */
  name: string;
  isImport: boolean;
}

const [THIN, FAT, ARM64, SYMBOL_TABLE]: number[] = [0xfeedfacf, 0xcafebabe, 0x0100000c, 2];
const [EXTERNAL, KIND, DEBUGGING]: number[] = [0x01, 0x0e, 0xe0];

/** The file, or that part of a file for several CPUs, which is for ARM64. */
function partForArm64(content: Buffer): Buffer | undefined {
  if (content.length < 32) return undefined;
  if (content.readUInt32LE(0) === THIN) return content.readUInt32LE(4) === ARM64 ? content : undefined;
  if (content.readUInt32BE(0) !== FAT) return undefined;
  for (let index = 0, at = 8; index < content.readUInt32BE(4) && at + 20 <= content.length; index++, at += 20)
    if (content.readUInt32BE(at) === ARM64) return content.subarray(content.readUInt32BE(at + 8));
  return undefined;
}

/** What it exports and imports. Undefined unless it is for macOS on ARM64. */
export function machSymbolsIn(content: Buffer): MachSymbol[] | undefined {
  const part = partForArm64(content);
  if (!part) return undefined;
  let command = 32;
  for (
    let left = part.readUInt32LE(16);
    part.readUInt32LE(command) !== SYMBOL_TABLE;
    command += part.readUInt32LE(command + 4)
  )
    if (--left === 0) return [];
  const [table, count, strings] = [8, 12, 16].map((offset) => part.readUInt32LE(command + offset));
  const symbols: MachSymbol[] = [];
  for (let at = table; at < table + 16 * count; at += 16) {
    const type = part.readUInt8(at + 4);
    if ((type & (DEBUGGING | EXTERNAL)) !== EXTERNAL) continue;
    symbols.push({
      name: stringAt(part, strings + part.readUInt32LE(at)).replace(/^_/, ""),
      isImport: (type & KIND) === 0,
    });
  }
  return symbols;
}
