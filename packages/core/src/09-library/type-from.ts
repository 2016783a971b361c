import { describeValue } from "../06-jni/describe-value";
import { handleOf } from "../06-jni/handle";
import type { JavaType } from "../07-reflection/java-type";
import { knownType, typeOfClass } from "../07-reflection/java-type";
import { requireType } from "../07-reflection/lookup";
import { currentLoader } from "./libraries";

/** The same, but a name may also be JNI's: `java/lang/String`, `Ljava/lang/String;` or `[I`. */
export function jniTypeFrom(given: unknown): JavaType {
  return typeFrom(typeof given === "string" ? given.replace(/^L(.+);$/, "$1").replaceAll("/", ".") : given);
}

/** Takes an imported class, a `Class` object, or a name, which the calling library's class loader looks up. */
export function typeFrom(given: unknown): JavaType {
  if (typeof given === "string") return requireType(given, currentLoader());
  const handle = handleOf(given);
  if (handle && knownType("java.lang.Class").isInstance(handle)) return typeOfClass(handle);
  throw new TypeError(`Expected a Java class or its name, but got ${describeValue(given)}.`);
}
