import type { Wire } from "../06-jni/addon/wire";
import { Mode } from "../06-jni/addon/wire";
import type { Kind } from "../08-values/kind";
import type { Reader } from "../08-values/packet-reader";
import { Tag } from "../08-values/packet-tags";
import type { Writer } from "../08-values/packet-writer";
import { Shape } from "../08-values/shape";

export class StringShape extends Shape {
  override mode: Mode = Mode.string;

  override get isKey(): boolean {
    return true;
  }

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

export const stringKind: Kind<"string"> = {
  name: "string",
  Shape: StringShape,
  java: { named: { "java.lang.String": { arrives: "string" } } },
  isConvertedByAddon: true,
  takes: {},
  generatedFor: {},
};
