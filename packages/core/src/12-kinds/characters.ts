import { ForeignShape } from "../08-values/foreign-shape";
import type { Kind } from "../08-values/kind";

/** Any CharSequence but a String, such as Groovy's GString. */
class CharactersShape extends ForeignShape {
  protected format(value: unknown): string {
    if (typeof value !== "string") throw this.mismatch(value, "Use a string.");
    return value;
  }

  protected parse(text: string): string {
    return text;
  }
}

export const charactersKind: Kind<"characters"> = {
  name: "characters",
  Shape: CharactersShape,
  java: { family: { arrives: "string" } },
  arrivesOnlyUnderJson: true,
  takes: { string: "lastResort" },
  generatedFor: {},
};
