import type { Kind } from "../08-values/kind";
import { TextShape } from "../08-values/text-shape";

class BigIntegerShape extends TextShape {
  protected format(value: unknown): string {
    if (typeof value === "bigint" || Number.isSafeInteger(value)) return (value as bigint).toString(16);
    throw this.mismatch(value, "A BigInteger is a bigint or a safe integer.");
  }

  override fromKey(name: string): unknown {
    return /^-?\d+$/.test(name) ? BigInt(name) : name;
  }

  protected override parse(text: string): bigint {
    return text.startsWith("-") ? -BigInt(`0x${text.slice(1)}`) : BigInt(`0x${text}`);
  }
}

export const bigIntegerKind: Kind<"bigInteger"> = {
  name: "bigInteger",
  Shape: BigIntegerShape,
  java: { named: { "java.math.BigInteger": { arrives: "bigint", accepted: "bigint | number" } } },
  takes: { wholeNumber: "converted" },
  generatedFor: {},
};
