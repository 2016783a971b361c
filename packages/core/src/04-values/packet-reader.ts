import { Limits } from "./packet-limits";

/** The bytes, the text, and then each reference. */
export type Packet = [bytes: Uint8Array, text: string, ...references: unknown[]];

/**
 * V8 makes a slice a view, which keeps the whole text alive, and an id that is kept must not keep a document. So strings
 * are cut from copies of about this length, which costs far less than a copy of each.
 */
const PIECE_LENGTH: number = 256;

export function damaged(): RangeError {
  return new RangeError("The packet is damaged.");
}

/** Takes a packet apart. Reading past its end throws. */
export class Reader {
  readonly view: DataView;
  readonly #packet: Packet;
  readonly #text: string;
  #piece: string = "";
  #pieceStart: number = 0;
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
    if (this.#textRead > this.#pieceStart + this.#piece.length) this.#copyPiece(start);
    return this.#piece.slice(start - this.#pieceStart, this.#textRead - this.#pieceStart);
  }

  #copyPiece(start: number): void {
    const text = this.#text.slice(start, Math.max(this.#textRead, start + PIECE_LENGTH));
    const isMostOfAll = 2 * text.length >= this.#text.length;
    // V8 joins the two into a new string as soon as that is sliced.
    this.#piece = isMostOfAll ? text : ` ${text}`;
    this.#pieceStart = isMostOfAll ? start : start - 1;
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
