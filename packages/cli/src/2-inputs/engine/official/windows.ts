import { Directory, directoryAt, peIn } from "../../binaries/pe";
import { unconvertible } from "./cpu";

const IS_LIBRARY: number = 0x2000;
const MAY_MOVE: number = 0x40;
const Field = { characteristics: 18, entryPoint: 16, checksum: 64, libraryFlags: 70 } as const;

/**
 * A library's entry point that only succeeds, and 8 bytes on a jump to the program's, whose distance follows:
 * mov eax, 1; ret; int3; int3; jmp. Without an entry point, Windows would run no destructors when Node's threads end.
 */
const ENTRY: readonly number[] = [0xb8, 1, 0, 0, 0, 0xc3, 0xcc, 0xcc, 0xe9];

/** Makes a DLL of an official node.exe. docs/engine.md says how. */
export function convertToDll(given: Buffer): Buffer {
  const pe = peIn(Buffer.from(given));
  if (!pe) throw unconvertible("code for another CPU");
  const { content, fileHeader, optionalHeader, sections } = pe;
  if ((content.readUInt16LE(optionalHeader + Field.libraryFlags) & MAY_MOVE) === 0)
    throw unconvertible("code for one fixed address");

  const [code] = sections;
  const start = Math.ceil(code.memorySize / 16) * 16;
  const end = start + ENTRY.length + 4;
  if (end > code.size) throw unconvertible("no room after its code");
  content.set(ENTRY, code.position + start);
  content.writeInt32LE(
    content.readUInt32LE(optionalHeader + Field.entryPoint) - code.address - end,
    code.position + end - 4,
  );
  content.writeUInt32LE(end, code.entry + 8);
  content.writeUInt32LE(code.address + start, optionalHeader + Field.entryPoint);
  content.writeUInt16LE(
    content.readUInt16LE(fileHeader + Field.characteristics) | IS_LIBRARY,
    fileHeader + Field.characteristics,
  );

  // Neither holds any more, and a broken signature looks worse than none. It is at the file's end.
  const signature = directoryAt(pe, Directory.signature);
  const size = content.readUInt32LE(signature) || content.length;
  content.fill(0, signature, signature + 8).writeUInt32LE(0, optionalHeader + Field.checksum);
  return content.subarray(0, size);
}
