import { types } from "node:util";
import type { PrimitiveCode } from "../03-signatures/descriptor";
import type { Wire } from "../06-jni/addon/wire";
import { Make, Mode } from "../06-jni/addon/wire";
import { handleOf } from "../06-jni/handle";
import type { Caller } from "../08-values/arrivals";
import { elementCodeOf } from "../08-values/forms";
import type { Generated, Kind } from "../08-values/kind";
import { within } from "../08-values/mismatch";
import { VALIDATORS } from "../08-values/primitives";
import { Shape } from "../08-values/shape";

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

class PrimitiveArrayShape extends Shape {
  readonly #code: PrimitiveCode = this.type.descriptor[1] as PrimitiveCode;
  override mode: Mode = this.#code === "B" ? Mode.bytes : Mode.value;

  override toWire(value: unknown, caller?: Caller): Wire {
    const isOwnWire = elementCodeOf(value) === this.#code && !handleOf(value);
    return isOwnWire ? (value as ArrayBufferView) : super.toWire(value, caller);
  }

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
    const wire = VALIDATORS[this.#code](value);
    return typeof wire === "string" ? wire.charCodeAt(0) : wire;
  }
}

const OTHER_BYTES: Generated = { java: "byte[]", arrivesAs: "Uint8Array" };

export const primitiveArrayKind: Kind<"primitiveArray"> = {
  name: "primitiveArray",
  Shape: PrimitiveArrayShape,
  java: {
    named: {
      "boolean[]": { arrives: "Uint8Array" },
      "byte[]": { arrives: "Uint8Array", accepted: "Uint8Array | Int8Array | Uint8ClampedArray | ArrayBuffer" },
      "char[]": { arrives: "Uint16Array" },
      "short[]": { arrives: "Int16Array" },
      "int[]": { arrives: "Int32Array" },
      "long[]": { arrives: "BigInt64Array" },
      "float[]": { arrives: "Float32Array" },
      "double[]": { arrives: "Float64Array" },
    },
  },
  isConvertedByAddon: true,
  takes: {},
  generatedFor: {
    Buffer: OTHER_BYTES,
    Int8Array: OTHER_BYTES,
    Uint8ClampedArray: OTHER_BYTES,
    Uint8Array: { java: "byte[]" },
    Uint16Array: { java: "char[]" },
    Int16Array: { java: "short[]" },
    Int32Array: { java: "int[]" },
    BigInt64Array: { java: "long[]" },
    Float32Array: { java: "float[]" },
    Float64Array: { java: "double[]" },
  },
};
