import type { JavaObject } from "../01-base/typing/api";
import { describeValue } from "../02-jni/describe-value";
import type { Handle } from "../02-jni/handle";
import { type Known, knownConstructor } from "../02-jni/known";
import { attach } from "../02-jni/memory/pressure";
import { WeakHandle } from "../02-jni/weak-handle";

const create: Known<Handle> = knownConstructor(".values.references.Opaque", "()V");
const given: WeakMap<object, WeakHandle> = new WeakMap();

/** Lets Java hold a TypeScript object as an `Object`. It comes back as itself, and lives while Java holds it. */
export function opaque(value: object): JavaObject {
  if (Object(value) !== value) throw new TypeError(`opaque needs an object, but got ${describeValue(value)}.`);
  let handle = given.get(value)?.deref();
  if (!handle) {
    handle = create();
    attach(handle, value);
    given.set(value, new WeakHandle(handle));
  }
  return handle as unknown as JavaObject;
}

/** Such a value goes into an `Object` as itself from then on, so that what came from Java can go back. */
export function isOpaque(value: unknown): boolean {
  return given.has(value as object);
}
