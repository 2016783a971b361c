import type { PrimitiveCode } from "../03-signatures/descriptor";

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof value === "object" && value !== null && typeof (value as PromiseLike<unknown>).then === "function";
}

export function isAsyncIterable(value: unknown): value is AsyncIterable<unknown> {
  return typeof value === "object" && value !== null && Symbol.asyncIterator in value;
}

/** An object literal of this realm, which can be no handle and stand for none. Each look at a prototype is slow. */
export function isLiteral(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null || Object.getPrototypeOf(prototype) === null;
}

const CODES: Readonly<Record<string, PrimitiveCode>> = {
  Uint8Array: "B",
  Int8Array: "B",
  Uint8ClampedArray: "B",
  Uint16Array: "C",
  Int16Array: "S",
  Int32Array: "I",
  BigInt64Array: "J",
  Float32Array: "F",
  Float64Array: "D",
};

/** V8's own getter: it works across realms, and a subclass cannot make it lie about the element size. */
const typedArrayName = Object.getOwnPropertyDescriptor(Object.getPrototypeOf(Int8Array.prototype), Symbol.toStringTag)
  ?.get as (this: unknown) => string | undefined;

/** The element type of the Java array that a typed array stands for. */
export function elementCodeOf(value: unknown): PrimitiveCode | undefined {
  return CODES[typedArrayName.call(value) ?? ""];
}

/** For example "PlainDate". A polyfill's values are told by the same tag as V8's. */
export function temporalTypeOf(value: unknown): string | undefined {
  const tag = (value as { [Symbol.toStringTag]?: unknown } | undefined)?.[Symbol.toStringTag];
  return typeof tag === "string" && tag.startsWith("Temporal.") ? tag.slice("Temporal.".length) : undefined;
}

/** The Java class that a Temporal value becomes where only Object is declared. */
export function classOfTemporal(value: unknown): string | undefined {
  const type = temporalTypeOf(value);
  if (type === "Duration") return /^-?P[^T]*[YMW]/.test(String(value)) ? "java.time.Period" : "java.time.Duration";
  return type && `java.time.${type.replace(/^Plain(?=Date|Time)/, "Local").replace("Plain", "")}`;
}

function hasMethod(value: unknown, name: string): boolean {
  return typeof (value as Record<string, unknown> | undefined)?.[name] === "function";
}

export function isWebSink(value: unknown): value is WritableStream {
  return hasMethod(value, "getWriter");
}

export function isWebSource(value: unknown): value is ReadableStream {
  return hasMethod(value, "getReader");
}

export function isNodeSource(value: unknown): value is import("node:stream").Readable {
  return hasMethod(value, "pipe") && hasMethod(value, "destroy") && isAsyncIterable(value);
}

/** An HTTP response is no Writable, but serves as one. */
export function isNodeSink(value: unknown): value is import("node:stream").Writable {
  return hasMethod(value, "write") && hasMethod(value, "end") && hasMethod(value, "on");
}

/** A string is none, and nor is a typed array. */
export function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof value === "object" && value !== null && Symbol.iterator in value && !ArrayBuffer.isView(value);
}
