import { lacks } from "../04-runtime/internals/findings";
import { perRuntime } from "../04-runtime/per-runtime";
import type { Wire } from "../06-jni/addon/wire";
import type { Caller, Former, Key } from "./arrivals";
import { Mismatch } from "./mismatch";
import { Limits } from "./packet-limits";
import { Tag } from "./packet-tags";
import type { Recollection } from "./recollection";

/** The buffer of the last writer that finished, which the next one takes: allocating one is slow. */
const spare: () => { view: DataView | undefined } = perRuntime(() => ({ view: undefined }));
const LARGEST_SPARE: number = 1 << 22;
const HAS_SMALL_PACKETS: boolean = !lacks("fast-small-packets");
const PIECE_LENGTH: number = 4096;
/** For the characters that end a small packet, by its number of bytes. */
const CODES: (number[] | undefined)[] = Array.from({ length: Limits.smallBytes + 1 }, () => undefined);

/** Builds a packet: little-endian bytes, all strings joined into one, and what crosses as an object. */
export class Writer {
  readonly #spare: { view: DataView | undefined } = spare();
  view: DataView = this.#spare.view ?? new DataView(new ArrayBuffer(1024));
  #joined: string = "";
  #latest: string = "";
  readonly references: Wire[] = [];
  #capacity: number = this.view.byteLength;
  #length: number = 0;
  #depth: number = 0;
  #values: number = 0;
  /** By depth. Undefined for one that adds no step to a path. */
  readonly #containers: unknown[] = [];
  #names: Map<string, number> | undefined;
  /** What the value that is being written is under. */
  key: Key = undefined;
  index: number = 0;
  /** How many of the open containers TypeScript sees, which it does not with an Optional. */
  #seen: number = 0;
  readonly recollection: Recollection | undefined;
  /** The call whose result this is. */
  readonly caller: Caller | undefined;

  constructor(recollection?: Recollection, caller?: Caller) {
    this.caller = caller;
    this.recollection = recollection;
    this.#spare.view = undefined;
  }

  /** Makes room, and gives its offset. Read `view` after it. */
  reserve(size: number): number {
    const offset = this.#length;
    this.#length += size;
    if (this.#length > this.#capacity) this.#grow();
    return offset;
  }

  #grow(): void {
    this.#capacity = this.#length * 2;
    const larger = new Uint8Array(this.#capacity);
    larger.set(new Uint8Array(this.view.buffer));
    this.view = new DataView(larger.buffer);
  }

  byte(value: number): void {
    const offset = this.reserve(1);
    this.view.setInt8(offset, value);
  }

  int(value: number): void {
    const offset = this.reserve(4);
    this.view.setInt32(offset, value, true);
  }

  double(value: number): void {
    const offset = this.reserve(8);
    this.view.setFloat64(offset, value, true);
  }

  string(value: string): void {
    if (this.#joined.length + this.#latest.length + value.length > Limits.characters) throw tooLarge();
    this.int(value.length);
    this.#latest += value;
    if (this.#latest.length < PIECE_LENGTH) return;
    // V8 keeps a node for each string that is added, until the sum is read. Left to the end, they would all outlive a
    // minor collection.
    if (value.length < PIECE_LENGTH) Number(this.#latest);
    this.#joined += this.#latest;
    this.#latest = "";
  }

  get text(): string {
    return this.#joined + this.#latest;
  }

  /** Writes a map's key. False, with nothing written, once there are too many to be the names of properties. */
  name(name: string): boolean {
    this.#names ??= new Map();
    const number = this.#names.get(name);
    if (number === undefined && this.#names.size === Limits.names) return false;
    this.byte(number === undefined ? Tag.newName : Tag.knownName);
    if (number !== undefined) {
      this.byte(number);
    } else {
      this.#names.set(name, this.#names.size);
      this.string(name);
    }
    return true;
  }

  count(values: number): void {
    this.#values += values;
    if (this.#values > Limits.values) throw tooLarge();
  }

  enter(container: unknown, size: number): void {
    this.count(size);
    this.#containers[this.#depth] = container;
    if (container !== undefined) this.recollection?.enter(container as object, this.#seen++, this);
    if (++this.#depth <= Limits.cycleDepth) return;
    if (this.#depth > Limits.depth)
      throw new Mismatch(`the value is nested more than ${Limits.depth} levels deep. Flatten it.`);
    if (container !== undefined && this.#containers.indexOf(container) < this.#depth - 1) throw this.#cycle();
  }

  #cycle(): Mismatch {
    const error = new Mismatch(
      "the value contains itself, so it cannot be copied. Break the cycle, or pass it with opaque().",
    );
    const open = this.#containers.slice(0, this.#depth).filter((each) => each !== undefined);
    error.steps = open.findIndex((each, index) => open.indexOf(each) < index);
    return error;
  }

  leave(): void {
    this.#depth--;
    if (this.recollection && this.#containers[this.#depth] !== undefined) this.#seen--;
  }

  /** What the value that is about to be written has arrived as, unless it would go back as that anyway. */
  formerOf(value: unknown): Former | undefined {
    return this.recollection?.shapeOf(value, this.#seen, this);
  }

  /** The key that has arrived as this name of a property. */
  keyNamed(name: string): unknown {
    return this.recollection?.hasKeys ? this.recollection.keyNamed(name, this.#seen) : name;
  }

  /** Tells Java what was around the value that is about to be written, and so is to be again. */
  wrappers(value: unknown): void {
    for (const { id } of this.recollection?.wrappersOf(value, this.#seen, this) ?? []) {
      this.byte(Tag.wrapped);
      this.int(id);
    }
  }

  /** False, with nothing written, if a value in it does not fit. */
  attempt(write: () => void): boolean {
    const [{ text, key, index }, seen] = [this, this.#seen];
    const before = [this.#length, this.#depth, this.#values, this.references.length, this.#names?.size ?? 0];
    try {
      write();
      return true;
    } catch (error) {
      // Trying again at each level of a value that is past a limit would take exponential time.
      if (!(error instanceof Mismatch) || this.#depth > Limits.cycleDepth) throw error;
      [this.#length, this.#depth, this.#values, this.references.length] = before;
      this.#names &&= new Map([...this.#names].slice(0, before[4]));
      [this.#joined, this.#latest, this.key, this.index, this.#seen] = [text, "", key, index, seen];
      return false;
    }
  }

  /** The whole packet as one string. Undefined, and the writer is not finished, unless it is a small one. */
  finishSmall(): string | undefined {
    const [count, { view, text }] = [this.#length, this];
    if (!HAS_SMALL_PACKETS || count > Limits.smallBytes || text.length > Limits.smallText || this.references.length > 0)
      return undefined;
    CODES[count] ??= Array.from({ length: count + 1 }, () => count);
    const codes = CODES[count];
    for (let index = 0; index < count; index++) codes[index] = view.getUint8(index);
    this.#spare.view = view;
    return text + String.fromCharCode.apply(null, codes);
  }

  finish(): Uint8Array {
    // A small Buffer comes from Node's pool.
    const bytes = Buffer.from(new Uint8Array(this.view.buffer, 0, this.#length));
    if (this.view.byteLength <= LARGEST_SPARE) this.#spare.view = this.view;
    return bytes;
  }
}

function tooLarge(): Mismatch {
  return new Mismatch(
    `the value has more than ${Limits.values} parts or ${Limits.characters} characters. Send it in pieces.`,
  );
}
