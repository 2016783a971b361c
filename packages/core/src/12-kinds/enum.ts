import { suggestion } from "../06-jni/suggestion";
import type { Kind } from "../08-values/kind";
import { TextShape } from "../08-values/text-shape";

class EnumShape extends TextShape {
  readonly #names: ReadonlySet<unknown> = new Set(this.description.names);

  protected format(value: unknown): string {
    if (this.#names.has(value)) return value as string;
    const names = this.description.names ?? [];
    const hint = typeof value === "string" ? suggestion(value, names) : "";
    throw this.mismatch(value, `Its constants are ${names.join(", ")}.${hint}`);
  }
}

export const enumKind: Kind<"enum"> = {
  name: "enum",
  Shape: EnumShape,
  java: { family: { arrives: (use) => use.members(), instanceOf: "String" } },
  takes: { string: "converted" },
  generatedFor: {},
};
