import type { PrimitiveCode } from "../03-signatures/descriptor";
import { BOX_NAMES, PRIMITIVE_NAMES } from "../03-signatures/descriptor";
import { nativeObjects } from "../06-jni/addon/objects";
import type { Recipe, Wire } from "../06-jni/addon/wire";
import { Mode } from "../06-jni/addon/wire";
import { Handle } from "../06-jni/handle";
import { type Known, knownStatic } from "../06-jni/known";
import type { JavaType } from "../07-reflection/java-type";
import { Mismatch, OutOfRange } from "./mismatch";
import { Typed } from "./typed";

const BOXERS: Readonly<Record<string, Known<unknown>>> = Object.fromEntries(
  Object.entries(BOX_NAMES).map(([code, box]) => [
    code,
    knownStatic(box, "valueOf", `(${code})L${box.replaceAll(".", "/")};`),
  ]),
);

export function boxed(code: PrimitiveCode, wire: Wire): Recipe {
  return BOXERS[code].recipe(wire);
}

export function unboxedCodeOf(type: JavaType): PrimitiveCode | undefined {
  return (Object.keys(BOX_NAMES) as PrimitiveCode[]).find((code) => BOX_NAMES[code] === type.name);
}

export function isLong(value: bigint): boolean {
  return BigInt.asIntN(64, value) === value;
}

export function safeNumberOf(long: bigint): number {
  if (Number.isSafeInteger(Number(long))) return Number(long);
  throw new OutOfRange(
    `the long ${long} is no safe integer, so a number would lose digits. Give the binding { values: "exact" }, or declare it as a String.`,
  );
}

const ADVICE: Readonly<Record<PrimitiveCode, string>> = {
  Z: "",
  B: "A byte is a whole number from -128 to 127.",
  C: "A char is a string of one UTF-16 unit.",
  S: "A short is a whole number from -32768 to 32767.",
  I: "An int is a whole number from -2147483648 to 2147483647.",
  J: "A long is a bigint from -(2n ** 63n) to 2n ** 63n - 1n, or a safe integer.",
  F: "A float is a number of at most 3.4e38.",
  D: "",
};

/** A box's handle and a typed value serve too. */
function unusual(code: PrimitiveCode, value: unknown): Wire {
  if (value instanceof Typed) return VALIDATORS[code](value.value);
  if (Handle.is(value) && unboxedCodeOf(Handle.typeOf(value)))
    return VALIDATORS[code](nativeObjects.convert(value, Mode.value));
  throw Mismatch.of(PRIMITIVE_NAMES[code], value, ADVICE[code]);
}

/** Each gives the value as C++ takes it. Nothing is truncated or coerced, except that a float is rounded. */
export const VALIDATORS: Readonly<Record<PrimitiveCode, (value: unknown) => Wire>> = {
  Z: (value) => (typeof value === "boolean" ? value : unusual("Z", value)),
  B: (value) => (typeof value === "number" && (value << 24) >> 24 === value ? value : unusual("B", value)),
  C: (value) => (typeof value === "string" && value.length === 1 ? value : unusual("C", value)),
  S: (value) => (typeof value === "number" && (value << 16) >> 16 === value ? value : unusual("S", value)),
  I: (value) => (typeof value === "number" && (value | 0) === value ? value : unusual("I", value)),
  J: (value) => {
    if (typeof value === "bigint" && isLong(value)) return value;
    return Number.isSafeInteger(value) ? BigInt(value as number) : unusual("J", value);
  },
  F: (value) =>
    typeof value === "number" && Number.isFinite(Math.fround(value)) === Number.isFinite(value)
      ? value
      : unusual("F", value),
  D: (value) => (typeof value === "number" ? value : unusual("D", value)),
};
