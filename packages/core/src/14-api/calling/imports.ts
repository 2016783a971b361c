import { inspect } from "node:util";
import { nativeObjects } from "../../06-jni/addon/objects";
import { Mode } from "../../06-jni/addon/wire";
import { Handle } from "../../06-jni/handle";
import { findType, requireType } from "../../07-reflection/lookup";
import { unboxedCodeOf } from "../../08-values/primitives";
import { currentLoader } from "../../09-library/libraries";
import { jniTypeFrom, typeFrom } from "../../09-library/type-from";
import { createArray } from "../../13-outbound/classes/arrays";
import { constructorOf } from "../../13-outbound/classes/java-class";
import type { CastApi, ImportClassApi } from "../typing/calls";
import type { JavaArray, JavaPackage, JavaTypeReference } from "../typing/loose";
import { declaredViewOf } from "./java-import";
import { objectAs, objectFrom } from "./objects";

/** A Java class: call it with `new`, use its static members, or extend it. The class is initialised at its first use. */
export const importClass: ImportClassApi = ((name: unknown) => constructorOf(typeFrom(name))) as ImportClassApi;

/** The classes and subpackages of a package, as properties: `javaPackage("java").util.ArrayList`. */
export function javaPackage(name: string): JavaPackage {
  const loader = currentLoader();
  const found = new Map<string, unknown>();
  const describe = (): string => `[Java package ${name}]`;
  const misuse = (): never => {
    requireType(name, loader);
    throw new TypeError(`${name} is a class. Import it with importClass.`);
  };
  return new Proxy(Object.assign(class {}, { [inspect.custom]: describe }), {
    apply: misuse,
    construct: misuse,
    get(_target, key): unknown {
      if (typeof key === "symbol" || key === "then") return key === Symbol.toPrimitive ? describe : undefined;
      if (key === "prototype") return _target.prototype;
      if (!found.has(key)) {
        const full = name ? `${name}.${key}` : key;
        const type = /^\p{Lu}/u.test(key) ? requireType(full, loader) : findType(full, loader);
        found.set(key, type ? constructorOf(type) : javaPackage(full));
      }
      return found.get(key);
    },
  }) as unknown as JavaPackage;
}

/**
 * Checks that a Java object is of a type, and gives it that type. A `@javaImport` class gives its view of it.
 * A converted value, such as a string, gives a handle, unless the type is the very one that it converts as.
 */
export const cast: CastApi = ((value: unknown, target: unknown) => {
  if (value === null) return null;
  const declared = declaredViewOf(target);
  const type = declared?.type ?? jniTypeFrom(target);
  const handle = (!type.primitive && objectAs(type, value)) || objectFrom(value, "cast");
  if (!type.isInstance(handle)) {
    throw new TypeError(`A ${Handle.typeOf(handle).sourceName} cannot be cast to ${type.sourceName}.`);
  }
  if (declared) return declared.view(handle);
  const isScalar = type.name === "java.lang.String" || unboxedCodeOf(type) !== undefined;
  return isScalar && !Handle.is(value) ? nativeObjects.convert(handle, Mode.value) : handle;
}) as CastApi;

/** A live Java array, with one length per dimension. */
// biome-ignore lint/suspicious/noExplicitAny: the element type is known only to the caller.
export function newArray<T = any>(component: JavaTypeReference, ...lengths: number[]): JavaArray<T> {
  return createArray(jniTypeFrom(component), lengths) as unknown as JavaArray<T>;
}
