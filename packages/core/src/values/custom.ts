import { Handle } from "../handles/handle";
import type { Wire } from "../native/addon";
import { describeValue, Mismatch } from "./mismatch";
import { Shape } from "./shape";

export interface Converter {
  toJs(object: never): unknown;
  toJava(value: never): unknown;
}

/** A class with a converter of the user's. */
export class CustomShape extends Shape {
  get #converter(): Converter | undefined {
    return this.space.converterOf(this.type);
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
