import { Handle } from "../06-jni/handle";
import { Shape } from "./shape";

/** The base of the kinds whose elements come later, and so are converted one by one. */
export abstract class SourceShape extends Shape {
  get element(): Shape {
    return this.registry.shape(this.description.element as number);
  }

  protected requireOwn(value: unknown): Handle {
    if (Handle.is(value) && this.type.isInstance(value)) return value;
    throw new TypeError(`Java gave a value that is no ${this.name}, though its generic type says so.`);
  }
}
