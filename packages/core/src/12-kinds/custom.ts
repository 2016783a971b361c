import type { Wire } from "../06-jni/addon/wire";
import { describeValue } from "../06-jni/describe-value";
import { Handle } from "../06-jni/handle";
import type { Kind } from "../08-values/kind";
import { Mismatch } from "../08-values/mismatch";
import { Shape } from "../08-values/shape";
import type { Converter } from "../08-values/shape-registry";

/** A class with a converter of the user's. */
class CustomShape extends Shape {
  get #converter(): Converter | undefined {
    return this.registry.converterOf(this.type);
  }

  protected convert(value: unknown): Wire {
    const made = this.#converter?.toJava(value as never);
    const wire = made === null ? null : this.asObject(made);
    if (wire === undefined) {
      throw new Mismatch(`the converter of ${this.name} must give a Java object, but gave ${describeValue(made)}.`);
    }
    return wire;
  }

  protected override adopt(object: unknown): unknown {
    return Handle.is(object) && this.#converter ? this.#converter.toJs(object as never) : object;
  }
}

/** Its declared type is in the user's `JavaConversions`. */
export const customKind: Kind<"custom"> = {
  name: "custom",
  Shape: CustomShape,
  java: { family: { arrives: (use) => use.handle() } },
  takes: {},
  generatedFor: {},
};
