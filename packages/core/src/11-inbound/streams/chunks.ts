import { types } from "node:util";
import { describeValue } from "../../06-jni/describe-value";

export type Chunk = Uint8Array | string;

/** Makes bytes of a stream's chunks, or else text. The other sort is UTF-8. */
export class ChunkConverter {
  readonly #decoder: InstanceType<typeof TextDecoder> | undefined;

  constructor(toText: boolean) {
    this.#decoder = toText ? new TextDecoder("utf-8", { fatal: true, ignoreBOM: true }) : undefined;
  }

  convert(chunk: unknown): Chunk {
    if (typeof chunk === "string") return this.#decoder ? this.#decoder.decode() + chunk : Buffer.from(chunk);
    let bytes: Uint8Array;
    if (ArrayBuffer.isView(chunk)) bytes = new Uint8Array(chunk.buffer, chunk.byteOffset, chunk.byteLength);
    else if (types.isAnyArrayBuffer(chunk)) bytes = new Uint8Array(chunk);
    else throw new TypeError(`A Java stream takes bytes and strings, but got ${describeValue(chunk)}.`);
    return this.#decoder ? this.#decoder.decode(bytes, { stream: true }) : bytes;
  }

  /** Throws if the bytes have ended within a character. */
  finish(): void {
    this.#decoder?.decode();
  }
}
