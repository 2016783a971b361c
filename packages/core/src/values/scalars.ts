import type { Mode, PrimitiveCode, Wire } from "../native/addon";
import type { Reader } from "../packet/reader";
import type { Writer } from "../packet/writer";
import { boxed, CHECKS } from "./primitives";
import { type Description, Shape, Tag } from "./shape";
import type { Space } from "./space";

const SIZES: Readonly<Record<PrimitiveCode, number>> = { Z: 1, B: 1, C: 2, S: 2, I: 4, F: 4, J: 8, D: 8 };

export class BoxShape extends Shape {
  protected readonly code: PrimitiveCode;
  protected readonly check: (value: unknown) => Wire;
  readonly #size: number;

  constructor(space: Space, description: Description) {
    super(space, description);
    this.code = description.code as PrimitiveCode;
    this.check = CHECKS[this.code];
    this.#size = SIZES[this.code];
  }

  protected convert(value: unknown): Wire {
    return boxed(this.code, this.check(value));
  }

  override writeBody(out: Writer, value: unknown): void {
    const wire = this.check(value);
    const at = out.reserve(this.#size);
    const { view } = out;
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
      case "J":
        return view.getBigInt64(at, true);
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

/** It cannot be null, so it has no tag in a packet. */
export class PrimitiveShape extends BoxShape {
  override mode: Mode = this.code;

  override toWire(value: unknown): Wire {
    return this.check(value);
  }

  override write(out: Writer, value: unknown): void {
    this.writeBody(out, value);
  }

  override read(from: Reader): unknown {
    return this.readBody(from);
  }
}

export class StringShape extends Shape {
  override mode: Mode = "T";

  protected convert(value: unknown): string {
    if (typeof value !== "string") throw this.mismatch(value);
    return value;
  }

  override toWire(value: unknown): Wire {
    return typeof value === "string" ? value : super.toWire(value);
  }

  override write(out: Writer, value: unknown): void {
    if (typeof value === "string") {
      out.byte(Tag.body);
      out.string(value);
    } else {
      super.write(out, value);
    }
  }

  override writeBody(out: Writer, value: unknown): void {
    out.string(this.convert(value));
  }

  override readBody(from: Reader): string {
    return from.string();
  }
}

/** As in TypeScript, whatever is returned for `void` is ignored. */
export class VoidShape extends Shape {
  protected convert(): Wire {
    return null;
  }

  override toWire(): Wire {
    return null;
  }
}
