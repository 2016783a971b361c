import type { Kind } from "../08-values/kind";
import { TextShape } from "../08-values/text-shape";

class UuidShape extends TextShape {
  protected format(value: unknown): string {
    if (typeof value === "string" && /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i.test(value)) return value;
    throw this.mismatch(value, 'A UUID is a string such as "123e4567-e89b-12d3-a456-426614174000".');
  }
}

export const uuidKind: Kind<"uuid"> = {
  name: "uuid",
  Shape: UuidShape,
  java: { named: { "java.util.UUID": { arrives: "string" } } },
  takes: { string: "converted" },
  generatedFor: {},
};
