import { native } from "../addon";

const Bytes: Uint8ArrayConstructor = Uint8Array;
let source: Uint8Array | undefined;

export function copySmallBytes(count: number): Uint8Array {
  source ??= new Bytes(native.smallBytes());
  const [from, copy] = [source, new Bytes(count)];
  for (let index = 0; index < count; index++) copy[index] = from[index];
  return copy;
}
