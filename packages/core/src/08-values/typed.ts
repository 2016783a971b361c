import { BOX_NAMES } from "../03-signatures/descriptor";
import type { Wire } from "../06-jni/addon/wire";
import { knownType } from "../07-reflection/java-type";
import { Mismatch } from "./mismatch";
import { boxed } from "./primitives";
import type { Shape } from "./shape";

/** A value with the Java type that its user chose for it. */
export class Typed {
  readonly shape: Shape;
  readonly value: unknown;

  constructor(shape: Shape, value: unknown) {
    this.shape = shape;
    this.value = value;
  }

  /** For a place of a reference type. */
  toWireFor(place: Shape): Wire {
    const code = this.shape.type.primitive;
    if (!place.type.isAssignableFrom(code ? knownType(BOX_NAMES[code]) : this.shape.type)) {
      throw new Mismatch(`expected ${place.name}, but got a value typed as ${this.shape.name}.`);
    }
    const wire = this.shape.toWire(this.value);
    return code ? boxed(code, wire) : wire;
  }
}
