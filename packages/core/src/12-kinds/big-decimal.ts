import type { Kind } from "../08-values/kind";
import { TextShape } from "../08-values/text-shape";

/** A string keeps every digit, and the scale: "1.10" is not "1.1". */
class BigDecimalShape extends TextShape {
  protected format(value: unknown): string {
    if (typeof value === "string" && /^[+-]?(\d+(\.\d*)?|\.\d+)([eE][+-]?\d{1,10})?$/.test(value)) return value;
    if (typeof value === "bigint" || Number.isSafeInteger(value)) return String(value);
    throw this.mismatch(value, 'A BigDecimal is a string such as "19.99": a number may have lost digits already.');
  }
}

export const bigDecimalKind: Kind<"bigDecimal"> = {
  name: "bigDecimal",
  Shape: BigDecimalShape,
  java: { named: { "java.math.BigDecimal": { arrives: "string", accepted: "string | bigint | number" } } },
  takes: { string: "converted" },
  generatedFor: {},
};
