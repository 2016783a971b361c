import type { Mode, Wire } from "../02-jni/addon";
import { type Handle, handleOf } from "../02-jni/handle";
import { type Known, knownStatic } from "../02-jni/known";
import type { JavaType } from "../03-reflection/java-type";
import type { Kind } from "./kind";
import { Mismatch } from "./mismatch";
import { damaged, type Packet, Reader } from "./packet-reader";
import type { Writer } from "./packet-writer";
import type { ShapeRegistry } from "./shape-registry";
import { Typed } from "./typed";

/** What the bridge's Shape.java says of a type. Numbers are those of other shapes. */
export interface Description {
  id: number;
  kind: Kind;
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

const encode: Known<Packet> = knownStatic(".values.Codec", "encode", "(ILObject;Z)[LObject;", "E");

/**
 * How the values of one Java type convert, in both directions. Going to Java, a handle of the type serves too.
 * By default a value crosses as a Java object, also inside a packet. `FlatShape` is the base of those that are copied.
 */
export abstract class Shape {
  readonly id: number;
  readonly kind: Kind;
  readonly name: string;
  readonly type: JavaType;
  protected readonly registry: ShapeRegistry;
  protected readonly description: Description;
  /** How C++ hands over a native's parameter, for `arrive` to finish. */
  mode: Mode = "O";
  /** Whatever a handler returns for it is ignored. */
  readonly isVoid: boolean = false;

  constructor(registry: ShapeRegistry, description: Description) {
    this.id = description.id;
    this.kind = description.kind;
    this.name = description.name;
    this.type = description.type;
    this.registry = registry;
    this.description = description;
  }

  /** For a future, the shape of its value. A handler's promise then completes the future, and nobody waits. */
  get promised(): Shape | undefined {
    return undefined;
  }

  /** Converts a value that is neither null nor a Java object. */
  protected abstract convert(value: unknown): Wire;

  /** Makes the TypeScript value of a live one: a handle, or what C++ has made of a string, box or primitive array. */
  protected adopt(value: unknown): unknown {
    return value;
  }

  fromLive(value: unknown): unknown {
    return value === null ? null : this.adopt(value);
  }

  /** Makes a handler's argument of what C++ has handed over in `mode`. */
  arrive(value: unknown): unknown {
    return this.fromLive(value);
  }

  /** Checks a value on its way to Java, and gives it as C++ takes it. */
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
