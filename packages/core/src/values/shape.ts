import { Handle, handleOf } from "../handles/handle";
import type { JavaType } from "../handles/java-type";
import { Make, type Mode, type Wire } from "../native/addon";
import { type Known, knownStatic } from "../native/known";
import { damaged, type Packet, Reader } from "../packet/reader";
import { Writer } from "../packet/writer";
import { Mismatch } from "./mismatch";
import type { Space } from "./space";
import { Typed } from "./typed";

/** What the bridge's Shape.java says of a type. Numbers are those of other shapes. */
export interface Description {
  id: number;
  kind: string;
  name: string;
  type: JavaType;
  code?: string;
  element?: number;
  key?: number;
  result?: number;
  names?: string[];
  parts?: number[];
}

export const Tag = { null: 0, body: 1, reference: 2 } as const;

const CODEC: string = ".values.Codec";
const encode: Known<Packet> = knownStatic(CODEC, "encode", "(ILObject;Z)[LObject;", "E");
const decode: Known<unknown> = knownStatic(CODEC, "decode", "(I[BLString;[LObject;)LObject;");

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof value === "object" && value !== null && typeof (value as PromiseLike<unknown>).then === "function";
}

export function isAsyncIterable(value: unknown): value is AsyncIterable<unknown> {
  return typeof value === "object" && value !== null && Symbol.asyncIterator in value;
}

/**
 * How the values of one Java type convert, in both directions. Going to Java, a handle of the type serves too.
 * As it stands, this class serves the types that cross as objects, also inside a packet.
 */
export abstract class Shape {
  readonly id: number;
  readonly kind: string;
  readonly name: string;
  readonly type: JavaType;
  protected readonly space: Space;
  protected readonly description: Description;
  /** How C++ hands over a native's parameter, for `arrive` to finish. */
  mode: Mode = "O";

  constructor(space: Space, description: Description) {
    this.id = description.id;
    this.kind = description.kind;
    this.name = description.name;
    this.type = description.type;
    this.space = space;
    this.description = description;
  }

  /** Converts a value that is neither null nor a Java object. */
  protected abstract convert(value: unknown): Wire;

  /** Converts a value, not null, that came as the result of a call to Java does. */
  protected adopt(value: unknown): unknown {
    return value;
  }

  fromLive(value: unknown): unknown {
    return value === null ? null : this.adopt(value);
  }

  arrive(value: unknown): unknown {
    return this.fromLive(value);
  }

  toWire(value: unknown): Wire {
    if (value === null || value === undefined) return null;
    const object = this.asObject(value);
    return object === undefined ? this.convert(value) : object;
  }

  /** Undefined if the value is not a Java object yet. */
  protected asObject(value: unknown): Wire {
    if (typeof value !== "object" && typeof value !== "function") return undefined;
    if (value instanceof Typed) return value.toWireFor(this);
    const handle = handleOf(value);
    if (handle && !this.type.isInstance(handle)) throw this.mismatch(value);
    return handle;
  }

  mismatch(value: unknown, advice?: string): Mismatch {
    return Mismatch.of(this.name, value, advice);
  }

  write(out: Writer, value: unknown): void {
    const object = value === null || value === undefined ? null : this.asObject(value);
    if (object === undefined) {
      out.byte(Tag.body);
      this.writeBody(out, value);
    } else if (object === null) {
      out.byte(Tag.null);
    } else {
      out.byte(Tag.reference);
      out.references.push(object);
    }
  }

  read(from: Reader): unknown {
    const tag = from.byte();
    if (tag === Tag.body) return this.readBody(from);
    if (tag === Tag.null) return null;
    if (tag === Tag.reference) return from.reference();
    throw damaged();
  }

  writeBody(out: Writer, value: unknown): void {
    out.references.push(this.convert(value));
  }

  readBody(from: Reader): unknown {
    return this.adopt(from.reference());
  }

  /** With `deep`, what is declared only as Object is copied too. */
  copyOf(handle: Handle, deep: boolean): unknown {
    return this.read(new Reader(encode(this.id, handle, deep)));
  }
}

/** A type whose values are copied, through one flat buffer however large they are. */
export abstract class FlatShape extends Shape {
  override mode: Mode = "P";

  abstract override writeBody(out: Writer, value: unknown): void;
  abstract override readBody(from: Reader): unknown;

  protected convert(value: unknown): Wire {
    const out = new Writer();
    out.byte(Tag.body);
    this.writeBody(out, value);
    const references = out.references.length === 0 ? null : [Make.objectArray, out.references];
    return decode.recipe(this.id, out.finish(), out.text, references);
  }

  protected override adopt(value: unknown): unknown {
    if (Handle.is(value) && this.type.isInstance(value)) return this.copyOf(value, false);
    throw new TypeError(`Java gave a value that is no ${this.name}, though its generic type says so.`);
  }

  override arrive(packet: unknown): unknown {
    return packet === null ? null : this.read(new Reader(packet as Packet));
  }
}
