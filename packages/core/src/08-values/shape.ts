import type { Recipe, Wire } from "../06-jni/addon/wire";
import { Make, Mode } from "../06-jni/addon/wire";
import { Handle, handleOf } from "../06-jni/handle";
import { type Known, knownStatic } from "../06-jni/known";
import type { JavaType } from "../07-reflection/java-type";
import { type Caller, Event } from "./arrivals";
import { isLiteral } from "./forms";
import type { Kind } from "./kind";
import { explain, Mismatch } from "./mismatch";
import { damaged, type Packet, Reader } from "./packet-reader";
import { Tag } from "./packet-tags";
import { Writer } from "./packet-writer";
import { Recollection } from "./recollection";
import type { ShapeRegistry } from "./shape-registry";
import { noteIfStream } from "./stream-arguments";
import { Typed } from "./typed";

/** What the bridge's Shape.java says of a type. Numbers are those of other shapes. */
export interface Description {
  id: number;
  kind: Kind;
  name: string;
  type: JavaType;
  /** It has type arguments that say something. */
  isGeneric?: boolean;
  /** Its values are copied by their classes. */
  copiesAll?: boolean;
  code?: string;
  element?: number;
  /** The List of its elements. */
  list?: number;
  key?: number;
  result?: number;
  /** For a Continuation, and a function whose last parameter is one: what it is resumed with. */
  resumes?: number;
  names?: string[];
  parts?: number[];
  /** What goes to Java, where that is not what arrives. */
  inputs?: { name: string; part: number; isOptional: boolean }[];
  /** Why none can go to Java. */
  refusal?: string | null;
  /** What a creator takes in place of the properties. */
  whole?: number | null;
}

/** How a handler's argument is made of what C++ hands over. */
export interface Arrival {
  readonly mode: Mode;
  /** False if C++ hands over the argument itself. */
  readonly needsArrival: boolean;
  arrive(value: unknown, caller?: Caller): unknown;
}

/** What converts a value that comes later. */
export type Element = Pick<Shape, "toWire" | "type">;

export type Adapter = (future: Recipe) => Recipe;

export const encode: Known<Packet> = knownStatic(".values.Codec", "encode", "(ILObject;Z)LObject;", Mode.packet);
const decode: Known<unknown> = knownStatic(".values.Codec", "decode", "(I[BLString;[LObject;)LObject;");
const decodeSmall: Known<unknown> = knownStatic(".values.Codec", "decodeSmall", "(ILString;)LObject;");
const implies: Known<boolean> = knownStatic(".values.shapes.ShapeRegistry", "implies", "(II)Z");

/**
 * How the values of one Java type convert, in both directions. Going to Java, a handle of the type serves too.
 * By default a value crosses as a Java object, also inside a packet. `FlatShape` is the base of those that are copied.
 */
export abstract class Shape implements Arrival {
  readonly id: number;
  readonly kind: Kind;
  readonly name: string;
  readonly type: JavaType;
  readonly isGeneric: boolean;
  readonly registry: ShapeRegistry;
  protected readonly description: Description;
  /** How C++ hands over a native's parameter, for `arrive` to finish. */
  mode: Mode = Mode.value;
  /** Whatever a handler returns for it is ignored. */
  readonly isVoid: boolean = false;
  #implied: WeakMap<Shape, boolean> | undefined;

  constructor(registry: ShapeRegistry, description: Description) {
    this.id = description.id;
    this.kind = description.kind;
    this.name = description.name;
    this.type = description.type;
    this.isGeneric = description.isGeneric ?? false;
    this.registry = registry;
    this.description = description;
  }

  /** For a future, the shape of its value. A handler's promise then completes the future, and nobody waits. */
  get promised(): Element | undefined {
    return undefined;
  }

  /** What Java gets for the future that such a promise completes. Undefined if that is the future itself. */
  get adapter(): Adapter | undefined {
    return undefined;
  }

  /** For a Continuation, and for a function that takes one last: the shape of what it is resumed with. */
  get resumes(): Shape | undefined {
    const { resumes } = this.description;
    return resumes === undefined ? undefined : this.registry.shape(resumes);
  }

  get needsArrival(): boolean {
    return !this.kind.isConvertedByAddon;
  }

  /** Whether its values are texts or numbers, and so can name the properties of an object. */
  get isKey(): boolean {
    return false;
  }

  /** Whether what arrives may go back as another class, where only Object is declared. */
  get hidesClass(): boolean {
    return this.isKey;
  }

  /** The value that such a name stands for. */
  fromKey(name: string): unknown {
    return name;
  }

  /** Whether this type says of an object all that the other does. */
  implies(other: Shape): boolean {
    if (other === this) return true;
    this.#implied ??= new WeakMap();
    if (!this.#implied.has(other)) this.#implied.set(other, implies(this.id, other.id));
    return this.#implied.get(other) as boolean;
  }

  /** Lets a handle that has come as this type know its type arguments. */
  declaring<T>(value: T): T {
    if (this.isGeneric && Handle.is(value)) Handle.declare(value, this);
    return value;
  }

  /** Converts a value that is neither null nor a Java object. `caller` is the call whose result it is. */
  protected abstract convert(value: unknown, caller?: Caller): Wire;

  /** Makes the TypeScript value of a live one: a handle, or what C++ has made of a string, box or primitive array. */
  protected adopt(value: unknown): unknown {
    return this.declaring(value);
  }

  fromLive(value: unknown): unknown {
    try {
      return value === null ? null : this.adopt(value);
    } catch (error) {
      throw explain(error, `A ${this.name} from Java`);
    }
  }

  arrive(value: unknown, _caller?: Caller): unknown {
    return this.fromLive(value);
  }

  /** Checks a value on its way to Java, and gives it as C++ takes it. */
  toWire(value: unknown, caller?: Caller): Wire {
    if (value === null || value === undefined) return null;
    const object = this.asObject(value);
    return object === undefined ? this.convert(value, caller) : object;
  }

  /** Undefined if the value is not a Java object yet. */
  protected asObject(value: unknown): Wire {
    if (typeof value === "object" ? value === null : typeof value !== "function") return undefined;
    if (Array.isArray(value) || isLiteral(value)) return undefined;
    if (value instanceof Typed) return value.toWireFor(this);
    const handle = handleOf(value);
    if (!handle || this.type.isInstance(handle)) return handle;
    // The mirror of a byte[] is a Uint8Array too, which serves for other types.
    if (ArrayBuffer.isView(value)) return undefined;
    throw this.mismatch(value);
  }

  mismatch(value: unknown, advice?: string): Mismatch {
    return Mismatch.of(this.name, value, advice);
  }

  write(out: Writer, value: unknown): void {
    if (out.recollection) out.wrappers(value);
    const object = value === null || value === undefined ? null : this.asObject(value);
    if (object === undefined) {
      this.writeCopy(out, value);
    } else if (object === null) {
      out.byte(Tag.null);
    } else {
      out.byte(Tag.reference);
      out.references.push(object);
    }
  }

  /** Writes a value that is neither null nor a Java object, with its tag. */
  writeCopy(out: Writer, value: unknown): void {
    out.byte(Tag.body);
    this.writeBody(out, value);
  }

  read(from: Reader): unknown {
    return this.readTagged(from, from.byte());
  }

  protected readTagged(from: Reader, tag: number): unknown {
    if (tag === Tag.body) return this.readBody(from);
    if (tag === Tag.null) return null;
    if (tag === Tag.reference) return this.declaring(from.reference());
    if (tag !== Tag.subclass && tag !== Tag.wrapped) throw damaged();
    const actual = this.registry.shape(from.int());
    const value = tag === Tag.subclass ? actual.readBody(from) : this.read(from);
    from.note(value, actual, tag === Tag.subclass ? Event.value : Event.wrapper);
    return value;
  }

  writeBody(out: Writer, value: unknown): void {
    out.references.push(this.convert(value, out.caller));
  }

  readBody(from: Reader): unknown {
    return this.adopt(from.reference());
  }

  /** With `deep`, what is declared only as Object is copied too. */
  copyOf(handle: Handle, deep: boolean): unknown {
    return this.unpack(encode(this.id, handle, deep), undefined);
  }

  unpack(packet: unknown, caller?: Caller): unknown {
    if (packet === null) return null;
    const from = new Reader(packet as Packet);
    const value = this.read(from);
    from.finish();
    from.arrivals?.keepFor(value, caller);
    if (caller && Array.isArray(packet)) for (let at = 2; at < packet.length; at++) noteIfStream(packet[at], caller);
    return value;
  }

  /** Copies a value into Java through one packet. */
  protected pack(value: unknown, caller: Caller | undefined): Wire {
    const out = new Writer(Recollection.of(value, caller), caller);
    if (out.recollection) out.wrappers(value);
    this.writeCopy(out, value);
    const small = out.finishSmall();
    if (small !== undefined) return decodeSmall.recipe(this.id, small);
    const references = out.references.length === 0 ? null : [Make.objectArray, out.references];
    return decode.recipe(this.id, out.finish(), out.text, references);
  }
}
