import { attachmentOf } from "../06-jni/attachment";
import { describeValue } from "../06-jni/describe-value";
import type { Handle } from "../06-jni/handle";
import { type Known, knownConstructor } from "../06-jni/known";
import { attach, NO_TENURE } from "../06-jni/memory/pressure";
import { WeakHandle } from "../06-jni/weak-handle";
import type { JavaObject } from "../14-api/typing/loose";

const create: Known<Handle> = knownConstructor(".values.references.Opaque", "()V");
const given: WeakMap<object, WeakHandle> = new WeakMap();

/** Lets Java hold a TypeScript object as an `Object`. It comes back as itself, and lives while Java holds it. */
export function opaque(value: object): JavaObject {
  if (Object(value) !== value) throw new TypeError(`opaque needs an object, but got ${describeValue(value)}.`);
  let handle = given.get(value)?.deref();
  if (!handle || attachmentOf(handle) !== value) {
    handle = create();
    attach(handle, value, NO_TENURE);
    given.set(value, new WeakHandle(handle));
  }
  return handle as unknown as JavaObject;
}

/** Such a value goes into an `Object` as itself from then on, so that what came from Java can go back. */
export function isOpaque(value: unknown): boolean {
  return given.has(value as object);
}
