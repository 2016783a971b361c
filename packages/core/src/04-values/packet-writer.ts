import type { Wire } from "../02-jni/addon";
import { Mismatch } from "./mismatch";
import { Limits } from "./packet-limits";

/** The buffer of the last writer that finished, which the next one takes: allocating one is slow. */
let spare: DataView | undefined;
const LARGEST_SPARE: number = 1 << 20;

/** Builds a packet: little-endian bytes, all strings joined into one, and what crosses as an object. */
export class Writer {
  view: DataView = spare ?? new DataView(new ArrayBuffer(1024));
  text: string = "";
  readonly references: Wire[] = [];
  #length: number = 0;
  #depth: number = 0;
  #values: number = 0;
  #open: Set<unknown> | undefined;

  constructor() {
    spare = undefined;
  }

  /** Makes room, and gives its offset. Read `view` after it. */
  reserve(size: number): number {
    const offset = this.#length;
    this.#length += size;
    if (this.#length > this.view.byteLength) {
      const larger = new Uint8Array(this.#length * 2);
      larger.set(new Uint8Array(this.view.buffer));
      this.view = new DataView(larger.buffer);
    }
    return offset;
  }

  byte(value: number): void {
    const offset = this.reserve(1);
    this.view.setInt8(offset, value);
  }

  int(value: number): void {
    const offset = this.reserve(4);
    this.view.setInt32(offset, value, true);
  }

  string(value: string): void {
    if (this.text.length + value.length > Limits.characters) throw tooLarge();
    this.int(value.length);
    this.text += value;
  }

  enter(container: unknown, size: number): void {
    this.#values += size;
    if (this.#values > Limits.values) throw tooLarge();
    if (++this.#depth <= Limits.uncheckedDepth) return;
    if (this.#depth > Limits.depth)
      throw new Mismatch(`the value is nested more than ${Limits.depth} levels deep. Flatten it.`);
    this.#open ??= new Set();
    if (this.#open.has(container))
      throw new Mismatch(
        "the value contains itself, so it cannot be copied. Break the cycle, or pass it with opaque().",
      );
    this.#open.add(container);
  }

  leave(container: unknown): void {
    if (this.#depth-- > Limits.uncheckedDepth) this.#open?.delete(container);
  }

  finish(): Uint8Array {
    // A small Buffer comes from Node's pool.
    const bytes = Buffer.from(new Uint8Array(this.view.buffer, 0, this.#length));
    if (this.view.byteLength <= LARGEST_SPARE) spare = this.view;
    return bytes;
  }
}

function tooLarge(): Mismatch {
  return new Mismatch(
    `the value has more than ${Limits.values} parts or ${Limits.characters} characters. Send it in pieces.`,
  );
}
