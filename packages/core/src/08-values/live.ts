import { BOX_NAMES, type PrimitiveCode } from "../03-signatures/descriptor";
import { Mode } from "../06-jni/addon/wire";
import { Handle } from "../06-jni/handle";
import type { JavaType } from "../07-reflection/java-type";
import { liveModeOf } from "../07-reflection/members";
import { Arrivals, type Caller } from "./arrivals";
import { mirrorOf } from "./mirrors";
import { isOpaque } from "./opaque";
import type { Arrival, Shape } from "./shape";

const SUPERTYPES_OF_BOXES: RegExp =
  /^java\.(lang\.(Object|Number|Comparable|Cloneable|constant\.Consta\w+)|io\.Serializable)$/;

function isPrimitiveArray(type: JavaType): boolean {
  return type.descriptor.length === 2;
}

/** A value that is not copied, unless it is a primitive, a box, a string or an array of primitives. */
export class LiveArrival implements Arrival {
  readonly mode: Mode;
  readonly needsArrival: boolean;
  readonly #declared: Shape;

  /** With `mirrors`, an array of primitives follows Java's for as long as it lives. */
  constructor(erased: JavaType, declared: Shape, mirrors: boolean) {
    const isGeneral = SUPERTYPES_OF_BOXES.test(erased.name);
    this.mode =
      mirrors && (isGeneral || isPrimitiveArray(erased))
        ? Mode.taggedScalar
        : isGeneral
          ? Mode.taggedValue
          : liveModeOf(erased);
    this.needsArrival = this.mode === Mode.taggedValue || this.mode === Mode.taggedScalar || declared.isGeneric;
    this.#declared = declared;
  }

  arrive(value: unknown, caller?: Caller): unknown {
    if (typeof value !== "object" || value === null) return value;
    if (Handle.is(value)) {
      return this.mode === Mode.taggedScalar && isPrimitiveArray(Handle.typeOf(value))
        ? mirrorOf(value)
        : this.#declared.declaring(value);
    }
    if (!Array.isArray(value) || isOpaque(value)) return value;
    const [unboxed, code] = value as [unknown, PrimitiveCode];
    Arrivals.noteArgument(unboxed, this.#declared.registry.ofKnown(BOX_NAMES[code]), caller);
    return unboxed;
  }
}
