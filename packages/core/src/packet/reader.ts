import { Limits } from "./limits";

/** The bytes, the text, and then each reference. */
export type Packet = [bytes: Uint8Array, text: string, ...references: unknown[]];

/** From this length on, V8 makes a slice a view, which keeps the whole text alive. An id that is kept must not. */
const SHORTEST_VIEW: number = 13;
const SPARE_CHARACTERS: number = 128;

export function damaged(): RangeError {
  return new RangeError("The packet is damaged.");
}

/** Takes a packet apart. Reading past its end throws. */
export class Reader {
  readonly view: DataView;
  readonly #packet: Packet;
  readonly #text: string;
  #offset: number = 0;
  #textRead: number = 0;
  #nextReference: number = 2;
  #depth: number = 0;

  constructor(packet: Packet) {
    const [bytes, text] = packet;
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
    this.#packet = packet;
    this.#text = text;
  }

  /** Passes so many bytes, and gives their offset. */
  skip(size: number): number {
    const offset = this.#offset;
    this.#offset = offset + size;
    return offset;
  }

  byte(): number {
    return this.view.getInt8(this.#offset++);
  }

  int(): number {
    return this.view.getInt32(this.skip(4), true);
  }

  /** Every value takes a byte at least, so a count that is larger than the rest must not be allocated. */
  count(): number {
    const count = this.int();
    if (count < 0 || count > this.view.byteLength - this.#offset) throw damaged();
    return count;
  }

  string(): string {
    const start = this.#textRead;
    this.#textRead += this.int();
    if (this.#textRead < start || this.#textRead > this.#text.length) throw damaged();
    const text = this.#text.slice(start, this.#textRead);
    const pinsMuch = text.length >= SHORTEST_VIEW && this.#text.length > 2 * text.length + SPARE_CHARACTERS;
    // V8 joins the two into a new string before it slices that.
    return pinsMuch ? ` ${text}`.slice(1) : text;
  }

  reference(): unknown {
    if (this.#nextReference >= this.#packet.length) throw damaged();
    return this.#packet[this.#nextReference++];
  }

  enter(): void {
    if (++this.#depth > Limits.depth) throw damaged();
  }

  leave(): void {
    this.#depth--;
  }
}
