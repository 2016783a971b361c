import type { Wire } from "../06-jni/addon/wire";
import { Mode } from "../06-jni/addon/wire";
import type { Handle } from "../06-jni/handle";
import { type Known, knownStatic } from "../06-jni/known";
import type { Kind } from "../08-values/kind";
import { Tag } from "../08-values/packet-tags";
import type { Writer } from "../08-values/packet-writer";
import { Shape } from "../08-values/shape";

const instanceOf: Known<Handle> = knownStatic(
  ".values.references.UnitShape",
  "instanceOf",
  "(LClass;)LObject;",
  Mode.handle,
);

/** Kotlin's `void`: whatever is returned for it is ignored. */
class UnitShape extends Shape {
  override readonly isVoid: boolean = true;

  protected convert(): Wire {
    return instanceOf.recipe(this.type.handle);
  }

  override toWire(): Wire {
    return this.convert();
  }

  override write(out: Writer): void {
    out.byte(Tag.reference);
    out.references.push(this.convert());
  }

  protected override adopt(): undefined {
    return undefined;
  }
}

export const unitKind: Kind<"unit"> = {
  name: "unit",
  Shape: UnitShape,
  java: { named: { "kotlin.Unit": { arrives: "undefined", accepted: "unknown" } } },
  takes: {},
  generatedFor: {},
};
