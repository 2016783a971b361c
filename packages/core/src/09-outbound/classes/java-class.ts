import { inspect } from "node:util";
import { type Handle, handleOf, standFor } from "../../02-jni/handle";
import { declaresNatives, type JavaType, perType } from "../../03-reflection/java-type";
import { nestedClassesOf } from "../../03-reflection/members";
import { construct } from "../calls/construct";
import { handleClassOf, propertiesOf } from "./prototype";
import { constructSubclass } from "./subclass";

export type Constructor = new (...values: unknown[]) => object;

const imported: WeakMap<object, JavaType> = new WeakMap();

/** The type behind what `importClass` gave. */
export function importedType(value: unknown): JavaType | undefined {
  return imported.get(value as object);
}

/** A Java class as JavaScript sees it: it can be called with `new`, and extended. */
export const constructorOf: (type: JavaType) => Constructor = perType((type) => {
  function JavaClass(...values: unknown[]): Handle {
    if (!new.target) throw new TypeError(`${type.sourceName} is a Java class. Call it with new.`);
    const target = new.target as unknown as Constructor;
    return new.target === JavaClass ? construct(type, values) : constructSubclass(type, target, values);
  }
  JavaClass.prototype = handleClassOf(type).prototype;

  const properties: PropertyDescriptorMap = {
    name: { value: type.simpleName, configurable: true },
    ...(declaresNatives(type) ? propertiesOf(type, type.members("inner"), true) : {}),
    ...nestedClasses(type),
    ...propertiesOf(type, type.members("public"), true),
    class: { value: type.handle },
    [inspect.custom]: { value: () => `[Java class ${type.sourceName}]` },
    [Symbol.hasInstance]: {
      value(this: Constructor, value: unknown): boolean {
        if (!imported.has(this)) return Object.prototype.isPrototypeOf.call(this.prototype, value as object);
        const handle = handleOf(value);
        return handle !== undefined && type.isInstance(handle);
      },
    },
  };
  Reflect.deleteProperty(properties, "prototype");
  Object.defineProperties(JavaClass, properties);
  imported.set(JavaClass, type);
  standFor(JavaClass, () => type.handle);
  return JavaClass as unknown as Constructor;
});

function nestedClasses(type: JavaType): PropertyDescriptorMap {
  // Inherited ones come last, and are hidden by a namesake.
  const nested = nestedClassesOf(type).reverse();
  return Object.fromEntries(
    nested.map(([name, each]) => [name, { get: () => constructorOf(each), configurable: true }]),
  );
}
