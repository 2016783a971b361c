import { types } from "node:util";
import { lacks } from "../04-runtime/internals/findings";
import { nativeObjects } from "../06-jni/addon/objects";
import type { Wire } from "../06-jni/addon/wire";
import { Mode } from "../06-jni/addon/wire";
import { Handle } from "../06-jni/handle";
import type { Caller, Former } from "../08-values/arrivals";
import { classOfTemporal, elementCodeOf, isPlainObject, isThenable } from "../08-values/forms";
import type { Kind, TypeText } from "../08-values/kind";
import { LiveArrival } from "../08-values/live";
import { isOpaque, opaque } from "../08-values/opaque";
import { damaged, type Reader } from "../08-values/packet-reader";
import { Tag } from "../08-values/packet-tags";
import type { Writer } from "../08-values/packet-writer";
import { isLong, safeNumberOf } from "../08-values/primitives";
import { Recollection } from "../08-values/recollection";
import { Shape } from "../08-values/shape";
import { toThrowable } from "../10-errors/to-throwable";
import { functionObject } from "../11-inbound/callbacks";
import { BoxShape } from "./box";
import { DataClassShape } from "./data-class";

/** The class that a value becomes where only a supertype, such as Object, is declared. */
function naturalClassOf(value: unknown, isJson: boolean): string | undefined {
  switch (typeof value) {
    case "string":
      return "java.lang.String";
    case "number":
      if (!Number.isSafeInteger(value) || Object.is(value, -0)) return "java.lang.Double";
      return (value | 0) === value ? "java.lang.Integer" : isJson ? "java.lang.Long" : "java.lang.Double";
    case "boolean":
      return "java.lang.Boolean";
    case "bigint":
      return isLong(value) ? "java.lang.Long" : undefined;
  }
  if (Array.isArray(value)) return "java.util.ArrayList";
  if (isThenable(value)) return "java.util.concurrent.CompletableFuture";
  if (isPlainObject(value) || types.isMap(value)) return "java.util.LinkedHashMap";
  if (types.isSet(value)) return "java.util.LinkedHashSet";
  if (types.isDate(value)) return "java.time.Instant";
  const code = elementCodeOf(value);
  return code
    ? `[${code === "B" && nativeObjects.holdsBooleans(value as Uint8Array) ? "Z" : code}`
    : classOfTemporal(value);
}

function adviceFor(value: unknown): string {
  if (typeof value === "bigint")
    return 'A bigint becomes a Long. For a larger one, use typed("java.math.BigInteger", value).';
  if (typeof value === "function") return "Say which interface it is, with implement(), or pass it with opaque().";
  return typeof value === "object"
    ? "Give it a Java type with toJava(value, type), make it a plain object, or pass it with opaque()."
    : "";
}

/** Any type that the table of values does not name, Object among them. Its instances stay live, unless it `copiesAll`. */
export class ObjectShape extends Shape {
  protected readonly takesAll: boolean = this.type.name === "java.lang.Object";
  readonly #isJson: boolean = this.registry.values === "json";
  readonly #copiesAll: boolean = this.description.copiesAll ?? false;
  readonly #live: LiveArrival = new LiveArrival(this.type, this, false);
  override mode: Mode = this.#copiesAll ? Mode.packet : this.#live.mode;
  readonly #hasShortcuts: boolean = !lacks("fast-free-form-data");
  #underJson: Shape | undefined;
  #list: Shape | undefined;

  override get needsArrival(): boolean {
    return this.#copiesAll || this.#live.needsArrival;
  }

  override arrive(value: unknown, caller?: Caller): unknown {
    return this.#copiesAll ? this.unpack(value, caller) : this.#live.arrive(value, caller);
  }

  protected override adopt(value: unknown): unknown {
    if (!this.#copiesAll) return super.adopt(value);
    return Handle.is(value) ? this.copyOf(value, false) : typeof value === "bigint" ? safeNumberOf(value) : value;
  }

  /** The kind that `json` has for this type, whose values Java accepts under both settings. */
  get jsonForm(): Shape | undefined {
    if (this.#isJson) return undefined;
    this.#underJson ??= this.registry.under("json").sameAs(this);
    return this.#underJson.kind.arrivesOnlyUnderJson && this.#underJson;
  }

  #holds<T extends Former>(shape: T | undefined): shape is T {
    return shape !== undefined && (this.takesAll || this.type.isAssignableFrom(shape.type));
  }

  /** Undefined for a value that becomes an object without a shape of its own. */
  #naturalShapeOf(value: unknown): Shape | undefined {
    if (Object(value) === value && this.takesAll && isOpaque(value)) return undefined;
    const { list } = this.description;
    if (list !== undefined && (Array.isArray(value) || types.isSet(value))) return this.registry.shape(list);
    const name = naturalClassOf(value, this.#isJson);
    const known = name === undefined ? undefined : this.registry.ofKnown(name);
    const shape = known instanceof ObjectShape ? known.jsonForm : known;
    return this.#holds(shape) ? shape : undefined;
  }

  /** The shape as which the value has arrived, if that is not its natural one. */
  #formerShapeOf(value: unknown, out: Writer): Former | undefined {
    const shape = out.formerOf(value);
    return this.#holds(shape) && (!(shape instanceof DataClassShape) || shape.holdsAllOf(value as object))
      ? shape
      : undefined;
  }

  /** What JSON.stringify would write in the place of an instance of a class. */
  #replacementOf(value: unknown): unknown {
    const { toJSON } = value as { toJSON?: unknown };
    return this.#isJson && this.takesAll && typeof toJSON === "function" && !isOpaque(value)
      ? toJSON.call(value, "")
      : value;
  }

  override toWire(value: unknown, caller?: Caller): Wire {
    const isKnown = caller?.arrivals && Object(value) !== value && Recollection.of(value, caller)?.knows(value);
    return isKnown ? this.pack(value, caller) : super.toWire(value, caller);
  }

  protected convert(value: unknown, caller?: Caller): Wire {
    const isScalar = Object(value) !== value;
    const natural = this.#naturalShapeOf(value);
    if (natural)
      return natural.mode === Mode.packet && !isScalar ? this.pack(value, caller) : natural.toWire(value, caller);
    return this.#replacementOf(value) === value ? this.#convertOther(value, caller) : this.pack(value, caller);
  }

  #convertOther(value: unknown, caller?: Caller): Wire {
    if (isOpaque(value) && this.takesAll) return this.asObject(opaque(value as object));
    if (typeof value === "function" && this.type.functionalMethod) {
      const { result } = this.description;
      const shape = result === undefined ? undefined : this.registry.shape(result);
      return functionObject(this.type, value as () => unknown, this.registry, shape, this.resumes);
    }
    if (types.isNativeError(value)) return this.asObject(toThrowable(value));
    if (this.takesAll) throw this.mismatch(value, adviceFor(value));
    if (this.jsonForm) return this.jsonForm.toWire(value, caller);
    const general = this.type.isInterface && this.type.name !== "java.lang.CharSequence";
    throw this.mismatch(value, general && Object(value) === value ? "Make an instance of it with implement()." : "");
  }

  /** What free-form data mostly is takes none of the lookups below. */
  override write(out: Writer, value: unknown): void {
    if (!this.#hasShortcuts || !this.takesAll || out.recollection?.knows(value)) {
      super.write(out, value);
    } else if (typeof value === "string") {
      out.byte(Tag.string);
      out.string(value);
    } else if (typeof value === "number" && (value | 0) === value && !Object.is(value, -0)) {
      out.byte(Tag.int);
      out.int(value);
    } else if (typeof value === "number" && !Number.isInteger(value)) {
      out.byte(Tag.double);
      out.double(value);
    } else if (typeof value === "boolean") {
      out.byte(value ? Tag.true : Tag.false);
    } else if (Array.isArray(value) && !isOpaque(value)) {
      this.#list ??= this.registry.ofKnown("java.util.ArrayList");
      out.byte(Tag.body);
      writeAs(this.#list, out, value);
    } else {
      super.write(out, value);
    }
  }

  override read(from: Reader): unknown {
    const tag = from.byte();
    if (tag < Tag.string || tag > Tag.true) return tag === Tag.body ? this.readBody(from) : this.readTagged(from, tag);
    if (tag >= Tag.false) return tag === Tag.true;
    const value = tag === Tag.string ? from.string() : tag === Tag.int ? from.int() : from.double();
    if (from.losesClasses) from.note(value, undefined);
    return value;
  }

  override writeCopy(out: Writer, value: unknown): void {
    const isInstance = typeof value === "object" && !isPlainObject(value) && !this.#naturalShapeOf(value);
    const replacement = isInstance ? this.#replacementOf(value) : value;
    if (replacement === null || replacement === undefined) out.byte(Tag.null);
    else super.writeCopy(out, replacement);
  }

  override writeBody(out: Writer, value: unknown): void {
    const former = this.#formerShapeOf(value, out);
    // An object may have been changed since, so that its old class no longer holds it.
    if (former && out.attempt(() => writeAs(former, out, value))) return;
    const isData = !this.takesAll && typeof value !== "function";
    const shape = this.#naturalShapeOf(value) ?? (isData ? this.jsonForm : undefined);
    if (shape && !(shape instanceof ObjectShape)) {
      writeAs(shape, out, value);
    } else {
      // The shape of Void, whose body is any reference, carries what has no shape.
      out.int(this.registry.ofKnown("java.lang.Void").id);
      out.references.push(this.#convertOther(value));
    }
  }

  override readBody(from: Reader): unknown {
    const actual = this.registry.shape(from.int());
    if (actual instanceof ObjectShape) throw damaged();
    const value = actual.readBody(from);
    if (actual.hidesClass && (this.#isJson || actual instanceof BoxShape)) {
      from.note(value, typeof value !== "object" && actual === this.#naturalShapeOf(value) ? undefined : actual);
    }
    return value;
  }
}

function writeAs(shape: Former, out: Writer, value: unknown): void {
  out.int(shape.id);
  shape.writeBody(out, value);
}

const ALL_SCALARS: readonly string[] = ["string", "number", "bigint", "boolean"];

/** The supertypes of strings and boxes, with what a value of such a type may arrive as in place of a handle. */
export const SCALAR_SUPERTYPES: ReadonlyMap<string, readonly string[]> = new Map([
  ["java.lang.CharSequence", ["string"]],
  ["java.lang.Number", ["number", "bigint"]],
  ["java.lang.Comparable", ALL_SCALARS],
  ["java.io.Serializable", ALL_SCALARS],
  ["java.lang.constant.Constable", ALL_SCALARS],
  ["java.lang.constant.ConstantDesc", ["string", "number", "bigint"]],
]);

/** The types that arrive as handles, and accept other values too. */
export const ALSO_ACCEPTED: ReadonlyMap<string, TypeText> = new Map<string, TypeText>([
  ...[...SCALAR_SUPERTYPES].map(([name, scalars]) => [name, scalars.join(" | ")] as const),

  ["java.lang.Throwable", "Error"],
  ["java.lang.Exception", "Error"],
  ["java.lang.RuntimeException", "Error"],
]);

export const objectKind: Kind<"object"> = {
  name: "object",
  Shape: ObjectShape,
  java: {
    // What `opaque` was given comes back as itself, so an Object can be anything.
    named: { "java.lang.Object": { arrives: "unknown" } },
  },
  isConvertedByAddon: true,
  takes: {},
  generatedFor: {
    JavaObject: { java: "java.lang.Object" },
    Error: { java: "java.lang.Throwable", arrivesAs: 'AsJava<JavaObject, "java.lang.Throwable">' },
  },
};
