import { nativeLock } from "../../06-jni/addon/lock";
import { nativeObjects } from "../../06-jni/addon/objects";
import { Mode } from "../../06-jni/addon/wire";
import { Handle, handleOf } from "../../06-jni/handle";
import { type Known, knownStatic } from "../../06-jni/known";
import { WeakHandle } from "../../06-jni/weak-handle";
import { type JavaType, knownType } from "../../07-reflection/java-type";
import { explain } from "../../08-values/mismatch";
import { builtInShapes } from "../../12-kinds/registries";
import { createArray, getElement, lengthOf, setElement } from "../../13-outbound/classes/arrays";
import { objectAs, objectFrom, requireOriginal } from "../calling/objects";
import type { JavaObject, Loose } from "../typing/loose";

const copy: Known<void> = knownStatic("java.lang.System", "arraycopy", "(LObject;ILObject;II)V");

function requireArray(value: object, caller: string): Handle {
  // An array of references converts to a plain array.
  const handle =
    (Array.isArray(value) && objectAs(knownType("[Ljava.lang.Object;"), value)) || objectFrom(value, caller);
  const type = Handle.typeOf(handle);
  if (!type.component) throw new TypeError(`${caller} needs a Java array, but got a ${type.sourceName}.`);
  return handle;
}

function requireRegion(array: Handle, start: number, length: number): void {
  if (!Number.isInteger(start) || !Number.isInteger(length))
    throw new TypeError("An array's indexes and lengths are whole numbers.");
  if (start < 0 || length < 0 || start + length > lengthOf(array)) {
    throw new RangeError(`${length} elements from index ${start} do not fit in an array of length ${lengthOf(array)}.`);
  }
}

export function getArrayLength(array: object): number {
  return lengthOf(requireArray(array, "getArrayLength"));
}

/** A copy of part of an array: a typed array for primitives, and otherwise an array of the live elements. */
export function getArrayRegion(array: object, start: number, length: number): Loose {
  const source = requireArray(array, "getArrayRegion");
  requireRegion(source, start, length);
  const component = Handle.typeOf(source).component as JavaType;
  if (!component.primitive) return Array.from({ length }, (_, index) => getElement(source, start + index));
  const part = createArray(component, [length]);
  copy(source, start, part, 0, length);
  const view = nativeObjects.convert(part, Mode.value);
  nativeObjects.release(part);
  return view;
}

export function setArrayRegion(array: object, start: number, values: ArrayLike<unknown>): void {
  const target = requireArray(array, "setArrayRegion");
  const type = Handle.typeOf(target);
  requireRegion(target, start, values?.length);
  const isCopy = !handleOf(array);
  if (!type.component?.primitive) {
    if (isCopy) return void (array as unknown[]).splice(start, values.length, ...Array.from(values));
    for (let index = 0; index < values.length; index++) setElement(target, start + index, values[index]);
    return;
  }
  try {
    copy(builtInShapes().ofType(type).toWire(values), 0, target, start, values.length);
  } catch (error) {
    throw explain(error, "setArrayRegion");
  }
  // A typed array that is a handler's argument goes back to Java when the handler returns.
  if (isCopy) (array as Int8Array).set(getArrayRegion(target, start, values.length), start);
}

/** Runs `body` while holding the object's monitor, as `synchronized` does. The monitor cannot be held across an await. */
export function synchronized<T>(object: object, body: () => T): T {
  if (typeof body !== "function") throw new TypeError("synchronized needs a function to run.");
  return nativeLock.withMonitor(requireOriginal(object, "synchronized"), body);
}

export interface WeakReference<T> {
  /** Undefined once Java has collected the object. */
  deref(): T | undefined;
}

/** Refers to a Java object without keeping it alive. */
export function newWeakRef<T extends object = JavaObject>(object: T): WeakReference<T> {
  return new WeakHandle(requireOriginal(object, "newWeakRef")) as WeakReference<T>;
}
