import { perRuntime } from "../../04-runtime/per-runtime";
import { nativeObjects } from "../addon/objects";

const Bytes: Uint8ArrayConstructor = Uint8Array;

/** The start of the memory that C++ fills, by length. */
const sources: () => Uint8Array[] = perRuntime(() => {
  const memory = nativeObjects.smallBytes();
  return Array.from({ length: memory.byteLength + 1 }, (_, length) => new Bytes(memory, 0, length));
});

export function copySmallBytes(count: number): Uint8Array {
  return new Bytes(sources()[count]);
}
