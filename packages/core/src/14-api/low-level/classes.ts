import { types } from "node:util";
import { nativeCalls } from "../../06-jni/addon/calls";
import { describeValue } from "../../06-jni/describe-value";
import { Handle, handleOf } from "../../06-jni/handle";
import { knownType } from "../../07-reflection/java-type";
import { elementCodeOf } from "../../08-values/forms";
import { currentLoader } from "../../09-library/libraries";
import { jniTypeFrom } from "../../09-library/type-from";
import { toError } from "../../10-errors/to-error";
import { construct } from "../../13-outbound/calls/construct";
import { objectFrom } from "../calling/objects";
import type { JavaObject, JavaTypeReference } from "../typing/loose";

function asObject(handle: Handle): JavaObject {
  return handle as unknown as JavaObject;
}

/** The JNI version, such as 0x000a0000. */
export function getVersion(): number {
  return nativeCalls.jniVersion();
}

/** The `Class` object for `java/lang/String`, `java.lang.String` or `[I`. The class is not initialised. */
export function findClass(name: string): JavaObject {
  if (typeof name !== "string") throw new TypeError(`findClass needs a name, but got ${describeValue(name)}.`);
  return asObject(jniTypeFrom(name).handle);
}

/** Defines a class from its class file, by default in the application's loader. The JVM verifies it. */
export function defineClass(bytes: Uint8Array, loader: object = currentLoader()): JavaObject {
  if (elementCodeOf(bytes) !== "B")
    throw new TypeError(`defineClass needs a Uint8Array, but got ${describeValue(bytes)}.`);
  const handle = handleOf(loader);
  // The boot loader's classes are not verified, so null is refused too.
  if (!handle || !knownType("java.lang.ClassLoader").isInstance(handle)) {
    throw new TypeError(`defineClass needs a ClassLoader, but got ${describeValue(loader)}.`);
  }
  return asObject(nativeCalls.defineClass(handle, new Uint8Array(bytes)));
}

export function getObjectClass(object: unknown): JavaObject {
  return asObject(Handle.typeOf(objectFrom(object, "getObjectClass")).handle);
}

/** Null for Object, interfaces and primitives. */
export function getSuperclass(type: JavaTypeReference): JavaObject | null {
  const found = jniTypeFrom(type).superclass;
  return found ? asObject(found.handle) : null;
}

/** In JNI's order: whether a value of the first class can be assigned to the second. */
export function isAssignableFrom(from: JavaTypeReference, to: JavaTypeReference): boolean {
  return jniTypeFrom(to).isAssignableFrom(jniTypeFrom(from));
}

/** As in JNI, null is an instance of every class. */
export function isInstanceOf(object: unknown, type: JavaTypeReference): boolean {
  const wanted = jniTypeFrom(type);
  return object === null || wanted.isInstance(objectFrom(object, "isInstanceOf"));
}

/** Throws a Throwable, as the error that TypeScript catches for it. */
export function throwException(throwable: object): never {
  const handle = handleOf(throwable);
  if (!handle && types.isNativeError(throwable)) throw throwable;
  if (handle && knownType("java.lang.Throwable").isInstance(handle)) throw toError(handle);
  throw new TypeError(`throwException needs a Throwable, but got ${describeValue(throwable)}.`);
}

export function throwNew(type: JavaTypeReference, message: string): never {
  const found = jniTypeFrom(type);
  if (!found.isA("java.lang.Throwable"))
    throw new TypeError(`throwNew needs a Throwable class, and ${found.name} is none.`);
  throwException(construct(found, [message]));
}
