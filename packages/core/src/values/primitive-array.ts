import { types } from "node:util";
import { Make, type PrimitiveCode, type Wire } from "../native/addon";
import { within } from "./mismatch";
import { CHECKS } from "./primitives";
import { Shape } from "./shape";

type View = { new (length: number): ArrayBufferView & Record<number, unknown>; name: string };

const VIEWS: Readonly<Record<PrimitiveCode, View>> = {
  Z: Uint8Array,
  B: Uint8Array,
  C: Uint16Array,
  S: Int16Array,
  I: Int32Array,
  J: BigInt64Array,
  F: Float32Array,
  D: Float64Array,
};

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

export class PrimitiveArrayShape extends Shape {
  readonly #code: PrimitiveCode = this.type.descriptor[1] as PrimitiveCode;

  protected convert(value: unknown): Wire {
    const view = this.#viewOf(value);
    return this.#code === "Z" ? [Make.booleanArray, view] : view;
  }

  #viewOf(value: unknown): ArrayBufferView {
    const code = this.#code;
    if (elementCodeOf(value) === (code === "Z" ? "B" : code)) return value as ArrayBufferView;
    if (code === "B" && types.isAnyArrayBuffer(value)) return new Uint8Array(value);
    if (code === "B" && types.isDataView(value))
      return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
    if (!Array.isArray(value)) throw this.mismatch(value, `Use ${VIEWS[code].name}, or an array.`);
    const view = new VIEWS[code](value.length);
    for (let index = 0; index < value.length; index++) {
      try {
        view[index] = this.#element(value[index]);
      } catch (error) {
        throw within(error, `[${index}]`);
      }
    }
    return view;
  }

  #element(value: unknown): unknown {
    // A byte[] reads as 0 to 255, so a copy of one must be able to go back.
    if (this.#code === "B" && typeof value === "number" && (value & 0xff) === value) return value;
    const wire = CHECKS[this.#code](value);
    return typeof wire === "string" ? wire.charCodeAt(0) : wire;
  }
}
