import type { Kind } from "../08-values/kind";
import { Tag } from "../08-values/packet-tags";
import type { Writer } from "../08-values/packet-writer";
import { StructShape } from "../08-values/struct-shape";

/** A data class or a record under `json`: a plain object with the properties that Jackson would find. */
export class DataClassShape extends StructShape {
  override get hidesClass(): boolean {
    return true;
  }

  /** Whether Java can make one of the object, and lose no property of it. */
  holdsAllOf(value: object): boolean {
    return !this.description.refusal && Object.keys(value).every((name) => this.names.includes(name));
  }

  /** What has arrived as a subclass goes back as that. */
  override writeCopy(out: Writer, value: unknown): void {
    const actual = out.recollection?.shapeOf(value, undefined);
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
