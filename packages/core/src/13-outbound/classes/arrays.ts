import { nativeObjects } from "../../06-jni/addon/objects";
import { Mode } from "../../06-jni/addon/wire";
import { Handle } from "../../06-jni/handle";
import { type Known, knownStatic } from "../../06-jni/known";
import type { JavaType } from "../../07-reflection/java-type";
import { explain } from "../../08-values/mismatch";
import { boxed } from "../../08-values/primitives";
import { currentShapes } from "../../12-kinds/registries";

const ARRAY: string = "java.lang.reflect.Array";
export const lengthOf: Known<number> = knownStatic(ARRAY, "getLength", "(LObject;)I");
const get: Known<unknown> = knownStatic(ARRAY, "get", "(LObject;I)LObject;");
const set: Known<void> = knownStatic(ARRAY, "set", "(LObject;ILObject;)V");
const getRow: Known<unknown> = knownStatic(ARRAY, "get", "(LObject;I)LObject;", Mode.handle);
const create: Known<Handle> = knownStatic(ARRAY, "newInstance", "(LClass;[I)LObject;", Mode.handle);

export function isIndex(type: JavaType, key: string | symbol): boolean {
  return type.descriptor[0] === "[" && typeof key === "string" && /^(0|-?[1-9]\d*)$/.test(key);
}

/** The rows of a matrix stay live, so that `matrix[0][1] = 2` reaches Java. */
export function getElement(array: Handle, index: number): unknown {
  if (!Handle.is(array) || index < 0 || index >= lengthOf(array)) return undefined;
  return Handle.typeOf(array).descriptor[1] === "[" ? getRow(array, index) : get(array, index);
}

export function setElement(array: Handle, index: number, value: unknown): true {
  const type = Handle.typeOf(array);
  const component = type.component as JavaType;
  const length = lengthOf(array);
  if (index < 0 || index >= length) {
    throw new RangeError(
      `Index ${index} is outside a ${type.sourceName} of length ${length}. Java arrays do not grow.`,
    );
  }
  try {
    const wire = currentShapes().ofType(component).toWire(value);
    set(array, index, component.primitive ? boxed(component.primitive, wire) : wire);
  } catch (error) {
    throw explain(error, `Element ${index} of a ${type.sourceName}`);
  }
  return true;
}

export function createArray(component: JavaType, lengths: number[]): Handle {
  if (lengths.length === 0 || lengths.some((length) => length !== (length | 0) || length < 0)) {
    throw new TypeError(
      `An array needs one length or more, each a whole number from 0 up. Got [${lengths.join(", ")}].`,
    );
  }
  return nativeObjects.convert(create.recipe(component.handle, Int32Array.from(lengths)), Mode.handle) as Handle;
}
