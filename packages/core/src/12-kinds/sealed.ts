import { suggestion } from "../06-jni/suggestion";
import type { Kind } from "../08-values/kind";
import { Mismatch, within } from "../08-values/mismatch";
import type { Reader } from "../08-values/packet-reader";
import { damaged } from "../08-values/packet-reader";
import type { Writer } from "../08-values/packet-writer";
import { CompositeShape, StructShape } from "../08-values/struct-shape";

/** A sealed interface of records, as a union that `kind` tells apart. */
export class SealedShape extends CompositeShape {
  #discriminant: string | undefined;

  private get discriminant(): string {
    this.#discriminant ??= this.parts.some((part) => part instanceof StructShape && part.names.includes("kind"))
      ? "$kind"
      : "kind";
    return this.#discriminant;
  }

  writeBody(out: Writer, value: unknown): void {
    const { discriminant, names } = this;
    const kind = this.requireObject(value, [discriminant])[discriminant];
    const index = names.indexOf(kind as string);
    if (index < 0) {
      const hint = typeof kind === "string" ? suggestion(kind, names) : "";
      const expected = `one of ${names.map((name) => JSON.stringify(name)).join(", ")}`;
      throw within(Mismatch.of(expected, kind, hint.trim()), `.${discriminant}`);
    }
    out.int(index);
    this.parts[index].writeBody(out, value);
  }

  readBody(from: Reader): unknown {
    const index = from.int();
    const part = this.parts[index];
    if (!part) throw damaged();
    return part instanceof StructShape
      ? { [this.discriminant]: this.names[index], ...part.readBody(from) }
      : part.readBody(from);
  }
}

export const sealedKind: Kind<"sealed"> = {
  name: "sealed",
  Shape: SealedShape,
  java: { family: { arrives: (use) => use.members(), instanceOf: "Object" } },
  takes: { object: "asItIs" },
  generatedFor: {},
};
