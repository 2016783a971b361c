import type { Kind } from "../08-values/kind";
import { Tag } from "../08-values/packet-tags";
import type { Writer } from "../08-values/packet-writer";
import { Shape } from "../08-values/shape";
import { StructShape } from "../08-values/struct-shape";

/** A data class or a record under `json`: a plain object with the properties that Jackson would find. */
export class DataClassShape extends StructShape {
  readonly #delegates: boolean = typeof this.description.whole === "number";

  override get hidesClass(): boolean {
    return true;
  }

  /** Whether Java can make one of the object, and lose no property of it. */
  holdsAllOf(value: object): boolean {
    return !this.description.refusal && Object.keys(value).every((name) => this.names.includes(name));
  }

  /** Undefined unless a creator takes the whole value, in place of its properties. */
  #wholeFor(value: unknown): Shape | undefined {
    const whole = this.registry.shape(this.description.whole as number);
    const takesObjects = whole.kind.takes.object !== undefined || whole.type.name === "java.lang.Object";
    const isObject = typeof value === "object" && !Array.isArray(value);
    return this.description.refusal || takesObjects || !isObject ? whole : undefined;
  }

  override write(out: Writer, value: unknown): void {
    if (this.#delegates) Shape.prototype.write.call(this, out, value);
    else super.write(out, value);
  }

  override writeBody(out: Writer, value: unknown): void {
    const whole = this.#delegates ? this.#wholeFor(value) : undefined;
    if (this.#delegates) out.byte(whole ? 1 : 0);
    if (whole) {
      out.enter(undefined, 1);
      whole.write(out, value);
      out.leave();
    } else {
      super.writeBody(out, value);
    }
  }

  /** What has arrived as a subclass goes back as that. */
  override writeCopy(out: Writer, value: unknown): void {
    const actual = out.formerOf(value);
    const isSubclass =
      actual instanceof DataClassShape && actual.type !== this.type && this.type.isAssignableFrom(actual.type);
    out.byte(isSubclass ? Tag.subclass : Tag.body);
    if (isSubclass) out.int(actual.id);
    (isSubclass ? actual : this).writeBody(out, value);
  }
}

export const dataClassKind: Kind<"dataClass"> = {
  name: "dataClass",
  Shape: DataClassShape,
  java: { family: { arrives: (use) => use.members(), instanceOf: "Object" } },
  arrivesOnlyUnderJson: true,
  takes: { object: "lastResort" },
  generatedFor: {},
};
