import { inspect } from "node:util";
import { settings } from "../../04-runtime/settings";
import { type Handle, handleOf, standFor, unwrapped } from "../../06-jni/handle";
import { type JavaType, perType } from "../../07-reflection/java-type";
import { nestedClassesOf } from "../../07-reflection/members";
import { construct } from "../calls/construct";
import { reportHiddenField } from "./hidden-fields";
import { handleClassOf, hiddenOwnerOf, propertiesOf } from "./prototype";
import { constructSubclass } from "./subclass";

export type Constructor = new (...values: unknown[]) => object;

const imported: WeakMap<object, JavaType> = new WeakMap();

/** The type behind what `importClass` gave. */
export function importedType(value: unknown): JavaType | undefined {
  return imported.get(unwrapped(value) as object);
}

/** A Java class as JavaScript sees it: it can be called with `new`, and extended. */
export const constructorOf: (type: JavaType) => Constructor = perType((type) => {
  function JavaClass(...values: unknown[]): Handle {
    if (!new.target) throw new TypeError(`${type.sourceName} is a Java class. Call it with new.`);
    if (new.target === JavaClass) return construct(type, values);
    const target = unwrapped(new.target) as Constructor;
    return importedType(target) === type ? construct(type, values) : constructSubclass(type, target, values);
  }
  JavaClass.prototype = handleClassOf(type).prototype;

  const properties: PropertyDescriptorMap = {
    name: { value: type.simpleName, configurable: true },
    ...nestedClasses(type),
    ...propertiesOf(type, type.members("public"), true),
    class: { value: type.handle },
    [inspect.custom]: { value: () => `[Java class ${type.sourceName}]` },
    [Symbol.hasInstance]: {
      value(this: Constructor, value: unknown): boolean {
        if (!importedType(this)) return Object.prototype.isPrototypeOf.call(this.prototype, value as object);
        const handle = handleOf(value);
        return handle !== undefined && type.isInstance(handle);
      },
    },
  };
  Reflect.deleteProperty(properties, "prototype");
  Object.defineProperties(JavaClass, properties);
  Object.setPrototypeOf(JavaClass, hiddenStaticsOf(type));
  type.imported = JavaClass;
  imported.set(JavaClass, type);
  standFor(JavaClass, { find: () => type.handle });
  return JavaClass as unknown as Constructor;
});

/** Only a miss reaches this, and who asks decides what it finds: a subclass has the protected members too. */
function hiddenStaticsOf(type: JavaType): object {
  const ownerOf = (key: string | symbol, asker: unknown): object | undefined =>
    hiddenOwnerOf(type, key, true, !importedType(asker));
  return new Proxy(Object.create(Function.prototype), {
    get(base, key, asker): unknown {
      const owner = ownerOf(key, asker);
      if (!owner && settings.check && !(key in base)) reportHiddenField(type, key, true);
      return Reflect.get(owner ?? base, key, asker);
    },
    set: (base, key, value, asker) => Reflect.set(ownerOf(key, asker) ?? base, key, value, asker),
    has: (base, key) => key in base || hiddenOwnerOf(type, key, true, false) !== undefined,
  });
}

function nestedClasses(type: JavaType): PropertyDescriptorMap {
  // Inherited ones come last, and are hidden by a namesake.
  const nested = nestedClassesOf(type).reverse();
  return Object.fromEntries(
    nested.map(([name, each]) => [name, { get: () => constructorOf(each), configurable: true }]),
  );
}
