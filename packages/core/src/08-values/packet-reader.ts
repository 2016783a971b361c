import { perRuntime } from "../04-runtime/per-runtime";
import { Arrivals, Event, type Former, type Key } from "./arrivals";
import { Limits } from "./packet-limits";
import { Tag } from "./packet-tags";

/** The bytes, the text, and then each reference. A last `true` says that some values may not tell their classes. */
type Parts = [bytes: Uint8Array, text: string, ...references: unknown[]];

/**
 * A small one without references is a single string, which crosses far faster than an array does: the text, a character
 * for each byte, and one for their number.
 */
export type Packet = Parts | string;

const NO_REFERENCES: readonly unknown[] = [];
/** For the bytes of small packets, by their number. A reader takes one out while it reads. */
const spareViews: () => (DataView | undefined)[] = perRuntime(() =>
  Array.from({ length: Limits.smallBytes + 1 }, () => undefined),
);

function bytesIn(packet: string): DataView {
  const count = packet.charCodeAt(packet.length - 1);
  const start = packet.length - 1 - count;
  const spares = spareViews();
  const view = spares[count] ?? new DataView(new ArrayBuffer(count));
  spares[count] = undefined;
  for (let index = 0; index < count; index++) view.setUint8(index, packet.charCodeAt(start + index));
  return view;
}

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
  /** What the value that is being read is under. */
  key: Key = undefined;
  index: number = 0;
  arrivals: Arrivals | undefined = undefined;
  /** Only then need the values that do tell be noted too. */
  readonly losesClasses: boolean;
  #names: string[] | undefined;
  readonly #packet: readonly unknown[];
  readonly #text: string;
  #piece: string = "";
  #pieceStart: number = 0;
  #offset: number = 0;
  #textRead: number = 0;
  #nextReference: number = 2;
  #depth: number = 0;

  constructor(packet: Packet) {
    if (typeof packet === "string") {
      this.view = bytesIn(packet);
      this.#packet = NO_REFERENCES;
      this.#text = packet;
      this.losesClasses = false;
    } else {
      const [bytes, text] = packet;
      this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
      this.#packet = packet;
      this.#text = text;
      this.losesClasses = packet[packet.length - 1] === true;
    }
  }

  /** Nothing is read after this. */
  finish(): void {
    if (this.#packet === NO_REFERENCES) spareViews()[this.view.byteLength] = this.view;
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

  double(): number {
    return this.view.getFloat64(this.skip(8), true);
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

  /** Undefined, with nothing read, if the key that follows is written as any value is. */
  name(): string | undefined {
    const tag = this.view.getInt8(this.#offset);
    if (tag !== Tag.newName && tag !== Tag.knownName) return undefined;
    this.#offset++;
    this.#names ??= [];
    const name = this.#names[tag === Tag.newName ? this.#names.push(this.string()) - 1 : this.byte()];
    if (name === undefined) throw damaged();
    return name;
  }

  /** `shape` is undefined if the value would go back as the same class anyway. */
  note(value: unknown, shape: Former | undefined, event: Event = Event.value): void {
    this.arrivals ??= new Arrivals();
    this.arrivals.note(event, value, shape, this);
  }

  reference(): unknown {
    if (this.#nextReference >= this.#packet.length) throw damaged();
    return this.#packet[this.#nextReference++];
  }

  /** With `isSeen`, TypeScript gets a container, which is then given to `leave`. */
  enter(isSeen: boolean = true): void {
    if (++this.#depth > Limits.depth) throw damaged();
    if (this.losesClasses && isSeen) this.note(undefined, undefined, Event.begin);
  }

  leave(container?: object): void {
    this.#depth--;
    if (this.losesClasses && container) this.note(container, undefined, Event.end);
  }
}
