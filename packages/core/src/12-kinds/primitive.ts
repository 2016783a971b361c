import { PRIMITIVE_NAMES } from "../03-signatures/descriptor";
import type { Mode, Wire } from "../06-jni/addon/wire";
import type { Kind } from "../08-values/kind";
import type { Reader } from "../08-values/packet-reader";
import type { Writer } from "../08-values/packet-writer";
import { BoxShape, declaredByCode } from "./box";

/** It cannot be null, so it has no tag in a packet. */
export class PrimitiveShape extends BoxShape {
  override mode: Mode = this.code;

  override toWire(value: unknown): Wire {
    return this.validate(value);
  }

  override write(out: Writer, value: unknown): void {
    this.writeBody(out, value);
  }

  override read(from: Reader): unknown {
    return this.readBody(from);
  }
}

export const primitiveKind: Kind<"primitive"> = {
  name: "primitive",
  Shape: PrimitiveShape,
  java: { named: declaredByCode(PRIMITIVE_NAMES) },
  isConvertedByAddon: true,
  takes: {},
  generatedFor: {},
};
