import { currentLoader } from "../binding/library";
import { construct } from "../call/construct";
import { toError } from "../errors/to-error";
import { Handle, handleOf } from "../handles/handle";
import { knownType } from "../handles/java-type";
import { requireHandle, requireType, typeFrom } from "../handles/lookup";
import { native } from "../native/addon";
import type { JavaObject, JavaTypeReference } from "../typing/api";
import { describeValue } from "../values/mismatch";
import { elementCodeOf } from "../values/primitive-array";

function asObject(handle: Handle): JavaObject {
  return handle as unknown as JavaObject;
}

/** The JNI version, such as 0x000a0000. */
export function getVersion(): number {
  return native.jniVersion();
}

/** The `Class` object for `java/lang/String`, `java.lang.String` or `[I`. The class is not initialised. */
export function findClass(name: string): JavaObject {
  if (typeof name !== "string") throw new TypeError(`findClass needs a name, but got ${describeValue(name)}.`);
  return asObject(requireType(name.replaceAll("/", ".")).handle);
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
  return asObject(native.defineClass(handle, new Uint8Array(bytes)));
}

export function getObjectClass(object: object): JavaObject {
  return asObject(Handle.typeOf(requireHandle(object, "getObjectClass")).handle);
}

/** Null for Object, interfaces and primitives. */
export function getSuperclass(type: JavaTypeReference): JavaObject | null {
  const found = typeFrom(type).superclass;
  return found ? asObject(found.handle) : null;
}

/** In JNI's order: whether a value of the first class can be assigned to the second. */
export function isAssignableFrom(from: JavaTypeReference, to: JavaTypeReference): boolean {
  return typeFrom(to).isAssignableFrom(typeFrom(from));
}

/** As in JNI, null is an instance of every class. */
export function isInstanceOf(object: object | null, type: JavaTypeReference): boolean {
  const wanted = typeFrom(type);
  return object === null || wanted.isInstance(requireHandle(object, "isInstanceOf"));
}

/** Throws a Throwable, as the error that TypeScript catches for it. */
export function throwException(throwable: object): never {
  const handle = handleOf(throwable);
  if (handle && knownType("java.lang.Throwable").isInstance(handle)) throw toError(handle);
  throw new TypeError(`throwException needs a Throwable, but got ${describeValue(throwable)}.`);
}

export function throwNew(type: JavaTypeReference, message: string): never {
  const found = typeFrom(type);
  if (!found.isA("java.lang.Throwable"))
    throw new TypeError(`throwNew needs a Throwable class, and ${found.name} is none.`);
  throwException(construct(found, [message]));
}
