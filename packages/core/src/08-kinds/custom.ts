import type { Wire } from "../02-jni/addon";
import { describeValue } from "../02-jni/describe-value";
import { Handle } from "../02-jni/handle";
import type { Kind } from "../04-values/kind";
import { Mismatch } from "../04-values/mismatch";
import { Shape } from "../04-values/shape";
import type { Converter } from "../04-values/shape-registry";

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
