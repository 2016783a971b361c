import { exactNumberOf, isDecimal } from "../08-values/decimals";
import { ForeignShape } from "../08-values/foreign-shape";
import type { Kind } from "../08-values/kind";
import { OutOfRange } from "../08-values/mismatch";
import type { Reader } from "../08-values/packet-reader";

/** Any Number that has no kind of its own, such as an AtomicLong or Clojure's Ratio. */
class NumeralShape extends ForeignShape {
  protected format(value: unknown): string {
    if (typeof value !== "number" && typeof value !== "bigint") throw this.mismatch(value, "Use a number.");
    return String(value);
  }

  protected parse(text: string, from: Reader): number {
    const double = from.double();
    const exact = isDecimal(text) ? exactNumberOf(text) : double;
    if (exact !== undefined) return exact;
    throw new OutOfRange(`a number would lose digits of ${text}. Give the binding { values: "exact" }.`);
  }
}

export const numeralKind: Kind<"numeral"> = {
  name: "numeral",
  Shape: NumeralShape,
  java: { family: { arrives: "number", accepted: "number | bigint" } },
  arrivesOnlyUnderJson: true,
  takes: { wholeNumber: "lastResort" },
  generatedFor: {},
};
