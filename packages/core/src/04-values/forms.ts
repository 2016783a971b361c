import type { PrimitiveCode } from "../01-base/signatures/descriptor";

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof value === "object" && value !== null && typeof (value as PromiseLike<unknown>).then === "function";
}

export function isAsyncIterable(value: unknown): value is AsyncIterable<unknown> {
  return typeof value === "object" && value !== null && Symbol.asyncIterator in value;
}

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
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

/** The engine's own getter: it works across realms, and a subclass cannot make it lie about the element size. */
const typedArrayName = Object.getOwnPropertyDescriptor(Object.getPrototypeOf(Int8Array.prototype), Symbol.toStringTag)
  ?.get as (this: unknown) => string | undefined;

/** The element type of the Java array that a typed array stands for. */
export function elementCodeOf(value: unknown): PrimitiveCode | undefined {
  return CODES[typedArrayName.call(value) ?? ""];
}
