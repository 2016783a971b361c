import { types } from "node:util";
import type { PrimitiveCode } from "../../03-signatures/descriptor";
import { Handle, handleOf } from "../../06-jni/handle";
import { type JavaType, knownType } from "../../07-reflection/java-type";
import {
  classOfTemporal,
  elementCodeOf,
  isAsyncIterable,
  isIterable,
  isNodeSink,
  isThenable,
  isWebSink,
} from "../../08-values/forms";
import type { Form } from "../../08-values/kind";
import { isOpaque } from "../../08-values/opaque";
import { isLong } from "../../08-values/primitives";
import { Typed } from "../../08-values/typed";

type Plain = "null" | "map" | "promise" | "date" | "error" | "unusable";

/** All that choosing an overload needs to know of a value. Values with the same key choose the same one. */
export type Argument = { key: string } & (
  | { kind: Plain }
  /** `forms` are what it may pass for as a last resort. */
  | { kind: "object" | "stream"; forms: Form[] }
  | { kind: "temporal"; className: string }
  /** `narrower` lists the types that would hold it too, though javac would want a cast. */
  | { kind: "primitive"; code: PrimitiveCode; narrower: string }
  | { kind: "string"; isChar: boolean }
  | { kind: "reference"; type: JavaType; isBytes?: boolean }
  | { kind: "function"; arity: number }
  | { kind: "array" | "set"; elements: Argument[] }
);

function primitive(code: PrimitiveCode, narrower: string): Argument {
  return { key: code + narrower, kind: "primitive", code, narrower };
}

function plain(kind: Plain): Argument {
  return { key: kind, kind };
}

const NULL: Argument = plain("null");
const BOOLEAN: Argument = primitive("Z", "");
const BYTE_SIZED: Argument = primitive("I", "BS");
const SHORT_SIZED: Argument = primitive("I", "S");
const INT: Argument = primitive("I", "I");
const LONG_SIZED: Argument = primitive("D", "JF");
const DOUBLE: Argument = primitive("D", "F");
const LONG: Argument = primitive("J", "J");
const CHAR_SIZED: Argument = { key: "c", kind: "string", isChar: true };
const STRING: Argument = { key: "s", kind: "string", isChar: false };
/** Arrays of more dimensions are told apart by their outer ones. */
const DEEPEST: number = 8;

function reference(type: JavaType, isBytes: boolean = false): Argument {
  return { key: `${isBytes ? "bytes" : "#"}${type.id}`, kind: "reference", type, isBytes };
}

export function classify(value: unknown, depth: number = 0): Argument {
  switch (typeof value) {
    case "number":
      if ((value | 0) !== value || Object.is(value, -0)) return Number.isSafeInteger(value) ? LONG_SIZED : DOUBLE;
      return (value << 24) >> 24 === value ? BYTE_SIZED : (value << 16) >> 16 === value ? SHORT_SIZED : INT;
    case "string":
      return value.length === 1 ? CHAR_SIZED : STRING;
    case "boolean":
      return BOOLEAN;
    case "bigint":
      return isLong(value) ? LONG : reference(knownType("java.math.BigInteger"));
    case "undefined":
      return NULL;
    case "symbol":
      return plain("unusable");
    default:
      return value === null ? NULL : classifyObject(value as object, depth);
  }
}

function classifyObject(value: object, depth: number): Argument {
  const code = elementCodeOf(value);
  const handle = handleOf(value);
  if (handle) return reference(Handle.typeOf(handle), code === "B");
  if (isOpaque(value)) return reference(knownType(".values.references.Opaque"));
  if (value instanceof Typed) {
    const { type } = value.shape;
    return type.primitive ? primitive(type.primitive, "") : reference(type);
  }
  if (typeof value === "function") return { key: `f${value.length}`, kind: "function", arity: value.length };
  if (code) return reference(knownType(`[${code}`), code === "B");
  if (Array.isArray(value)) return collection("array", value, depth);
  if (types.isSet(value)) return collection("set", value, depth);
  if (types.isMap(value)) return plain("map");
  if (types.isDate(value)) return plain("date");
  if (types.isNativeError(value)) return plain("error");
  if (isThenable(value)) return plain("promise");
  const className = classOfTemporal(value);
  if (className) return { key: className, kind: "temporal", className };
  const kind = isAsyncIterable(value) ? "stream" : "object";
  const forms: Form[] = isNodeSink(value) || isWebSink(value) ? ["sink"] : [];
  if (kind === "stream" || forms.length === 0) forms.push(value instanceof URL ? "url" : kind);
  if (isIterable(value)) forms.push("iterable");
  return { key: forms.join("+"), kind, forms };
}

function collection(kind: "array" | "set", values: Iterable<unknown>, depth: number): Argument {
  const distinct = new Map<string, Argument>();
  const seen = new Set<unknown>([values]);
  for (const value of depth < DEEPEST && kind === "array" ? values : []) {
    const repeats = Array.isArray(value) && seen.size === seen.add(value).size;
    if (repeats && value !== values) continue;
    const element = classify(value, repeats ? DEEPEST : depth + 1);
    distinct.set(element.key, element);
  }
  return { key: `${kind}(${[...distinct.keys()].sort()})`, kind, elements: [...distinct.values()] };
}
