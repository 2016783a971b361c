import { types } from "node:util";
import type { Wire } from "../02-jni/addon";
import { elementCodeOf, isThenable } from "../04-values/forms";
import type { Kind, TypeText } from "../04-values/kind";
import { isOpaque, opaque } from "../04-values/opaque";
import { damaged, type Reader } from "../04-values/packet-reader";
import type { Writer } from "../04-values/packet-writer";
import { isLong } from "../04-values/primitives";
import { Shape } from "../04-values/shape";
import { toThrowable } from "../06-errors/to-throwable";
import { functionObject } from "../07-inbound/callbacks";

/** The class that a value becomes where only a supertype, such as Object, is declared. */
function naturalClassOf(value: unknown): string | undefined {
  switch (typeof value) {
    case "string":
      return "java.lang.String";
    case "number":
      return (value | 0) === value && !Object.is(value, -0) ? "java.lang.Integer" : "java.lang.Double";
    case "boolean":
      return "java.lang.Boolean";
    case "bigint":
      return isLong(value) ? "java.lang.Long" : undefined;
  }
  if (Array.isArray(value)) return "java.util.ArrayList";
  if (types.isMap(value)) return "java.util.LinkedHashMap";
  if (types.isSet(value)) return "java.util.LinkedHashSet";
  if (types.isDate(value)) return "java.time.Instant";
  if (isThenable(value)) return "java.util.concurrent.CompletableFuture";
  const code = elementCodeOf(value);
  return code && `[${code}`;
}

function adviceFor(value: unknown): string {
  if (typeof value === "bigint")
    return 'A bigint becomes a Long. For a larger one, use typed("java.math.BigInteger", value).';
  if (typeof value === "function") return "Say which interface it is, with implement(), or pass it with opaque().";
  return typeof value === "object"
    ? "Give it a Java type with toJava(value, type), use a Map, or pass it with opaque()."
    : "";
}

/** Any type that the table of values does not name, Object among them. Its instances stay live. */
export class ObjectShape extends Shape {
  readonly #takesAll: boolean = this.type.name === "java.lang.Object";

  /** Undefined for a value that becomes an object without a shape of its own. */
  #naturalShapeOf(value: unknown): Shape | undefined {
    if (isOpaque(value) && this.#takesAll) return undefined;
    const { element } = this.description;
    if (element !== undefined && (Array.isArray(value) || types.isSet(value))) return this.registry.shape(element);
    const name = naturalClassOf(value);
    const shape = name === undefined ? undefined : this.registry.ofKnown(name);
    return shape && this.type.isAssignableFrom(shape.type) ? shape : undefined;
  }

  protected convert(value: unknown): Wire {
    const natural = this.#naturalShapeOf(value);
    if (natural) return natural.toWire(value);
    if (isOpaque(value) && this.#takesAll) return this.asObject(opaque(value as object));
    if (typeof value === "function" && this.type.functionalMethod) {
      const { result } = this.description;
      return functionObject(
        this.type,
        value as () => unknown,
        this.registry,
        result === undefined ? undefined : this.registry.shape(result),
      );
    }
    if (types.isNativeError(value)) return this.asObject(toThrowable(value));
    const general = this.type.isInterface && this.type.name !== "java.lang.CharSequence";
    const advice = general && Object(value) === value ? "Make an instance of it with implement()." : "";
    throw this.mismatch(value, this.#takesAll ? adviceFor(value) : advice);
  }

  override writeBody(out: Writer, value: unknown): void {
    const natural = this.#naturalShapeOf(value);
    // The shape of Void, whose body is any reference, carries what has no shape.
    out.int((natural ?? this.registry.ofKnown("java.lang.Void")).id);
    if (natural) natural.writeBody(out, value);
    else out.references.push(this.convert(value));
  }

  override readBody(from: Reader): unknown {
    const actual = this.registry.shape(from.int());
    if (actual instanceof ObjectShape) throw damaged();
    return actual.readBody(from);
  }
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
  ["java.lang.Iterable", (use) => `$Items<${use.argument(0)}>`],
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
