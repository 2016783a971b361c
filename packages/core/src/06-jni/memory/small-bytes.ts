import { native } from "../addon";

const Bytes: Uint8ArrayConstructor = Uint8Array;
/** The start of the memory that C++ fills, by length. */
let sources: Uint8Array[] | undefined;

function viewsOf(memory: ArrayBuffer): Uint8Array[] {
  return Array.from({ length: memory.byteLength + 1 }, (_, length) => new Bytes(memory, 0, length));
}

export function copySmallBytes(count: number): Uint8Array {
  sources ??= viewsOf(native.smallBytes());
  return new Bytes(sources[count]);
}
