import type { PrimitiveCode } from "../03-signatures/descriptor";
import { BOX_NAMES } from "../03-signatures/descriptor";
import type { Wire } from "../06-jni/addon/wire";
import { MAP_KEY } from "../08-values/arrivals";
import type { Declared, Kind } from "../08-values/kind";
import type { Reader } from "../08-values/packet-reader";
import type { Writer } from "../08-values/packet-writer";
import { boxed, safeNumberOf, VALIDATORS } from "../08-values/primitives";
import type { Description } from "../08-values/shape";
import { Shape } from "../08-values/shape";
import type { ShapeRegistry } from "../08-values/shape-registry";

const SIZES: Readonly<Record<PrimitiveCode, number>> = { Z: 1, B: 1, C: 2, S: 2, I: 4, F: 4, J: 8, D: 8 };

export class BoxShape extends Shape {
  protected readonly code: PrimitiveCode;
  protected readonly validate: (value: unknown) => Wire;
  readonly #size: number;
  /** It is a long that arrives as a number. */
  readonly #isNarrowed: boolean;

  constructor(registry: ShapeRegistry, description: Description) {
    super(registry, description);
    this.code = description.code as PrimitiveCode;
    this.validate = VALIDATORS[this.code];
    this.#size = SIZES[this.code];
    this.#isNarrowed = this.code === "J" && registry.values === "json";
  }

  override get needsArrival(): boolean {
    return this.#isNarrowed;
  }

  override get isKey(): boolean {
    return this.code !== "Z";
  }

  override fromKey(name: string): unknown {
    if (this.code === "J") return /^-?\d+$/.test(name) ? BigInt(name) : name;
    return this.code !== "C" && /^(-?(\d+(\.\d+)?(e[+-]?\d+)?|Infinity)|NaN)$/i.test(name) ? Number(name) : name;
  }

  protected override adopt(value: unknown): unknown {
    return this.#isNarrowed && typeof value === "bigint" ? safeNumberOf(value) : value;
  }

  override arrive(value: unknown): unknown {
    return this.adopt(value);
  }

  protected convert(value: unknown): Wire {
    return boxed(this.code, this.validate(value));
  }

  override writeBody(out: Writer, value: unknown): void {
    const isSafeLong = this.code === "J" && Number.isSafeInteger(value);
    const wire = isSafeLong ? value : this.validate(value);
    const at = out.reserve(this.#size);
    const { view } = out;
    if (isSafeLong) {
      view.setInt32(at, wire as number, true);
      view.setInt32(at + 4, Math.floor((wire as number) / 2 ** 32), true);
      return;
    }
    if (this.code === "I") view.setInt32(at, wire as number, true);
    else if (this.code === "D") view.setFloat64(at, wire as number, true);
    else if (this.code === "J") view.setBigInt64(at, wire as bigint, true);
    else if (this.code === "F") view.setFloat32(at, wire as number, true);
    else if (this.code === "S") view.setInt16(at, wire as number, true);
    else if (this.code === "C") view.setUint16(at, (wire as string).charCodeAt(0), true);
    else view.setInt8(at, Number(wire));
  }

  override readBody(from: Reader): unknown {
    const at = from.skip(this.#size);
    const { view } = from;
    switch (this.code) {
      case "I":
        return view.getInt32(at, true);
      case "D":
        return view.getFloat64(at, true);
      case "J": {
        const number = view.getInt32(at + 4, true) * 2 ** 32 + view.getUint32(at, true);
        if (this.#isNarrowed && Number.isSafeInteger(number)) return number;
        // A key becomes text, which has room for every digit.
        return from.key === MAP_KEY ? view.getBigInt64(at, true) : this.adopt(view.getBigInt64(at, true));
      }
      case "Z":
        return view.getInt8(at) !== 0;
      case "F":
        return view.getFloat32(at, true);
      case "S":
        return view.getInt16(at, true);
      case "C":
        return String.fromCharCode(view.getUint16(at, true));
      case "B":
        return view.getInt8(at);
    }
  }
}

const NUMBER: Declared = { arrives: "number" };
const DECLARED: Readonly<Record<PrimitiveCode, Declared>> = {
  Z: { arrives: "boolean" },
  B: NUMBER,
  C: { arrives: "string" },
  S: NUMBER,
  I: NUMBER,
  J: { arrives: "bigint", accepted: "bigint | number", json: NUMBER },
  F: NUMBER,
  D: NUMBER,
};

/** A primitive and its box are declared alike. */
export function declaredByCode(names: Readonly<Record<PrimitiveCode, string>>): Record<string, Declared> {
  return Object.fromEntries(
    Object.entries(DECLARED).map(([code, declared]) => [names[code as PrimitiveCode], declared]),
  );
}

export const boxKind: Kind<"box"> = {
  name: "box",
  Shape: BoxShape,
  java: { named: declaredByCode(BOX_NAMES) },
  isConvertedByAddon: true,
  takes: {},
  generatedFor: {},
};
