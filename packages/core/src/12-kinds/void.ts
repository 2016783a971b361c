import type { Wire } from "../06-jni/addon/wire";
import type { Kind } from "../08-values/kind";
import { Shape } from "../08-values/shape";

/** As in TypeScript, whatever is returned for `void` is ignored. */
class VoidShape extends Shape {
  override readonly isVoid: boolean = true;

  protected convert(): Wire {
    return null;
  }

  override toWire(): Wire {
    return null;
  }
}

export const voidKind: Kind<"void"> = {
  name: "void",
  Shape: VoidShape,
  java: { named: { void: { arrives: "void" }, "java.lang.Void": { arrives: "null", accepted: "null | undefined" } } },
  isConvertedByAddon: true,
  takes: {},
  generatedFor: {},
};
