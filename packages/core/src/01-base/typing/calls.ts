import type { JavaClass, JavaTypeReference, Loose } from "./loose";
import type { Every } from "./peers";
import type { Declared, JavaClasses, Offering } from "./registry";

export type ImportClassApi = <Name extends JavaTypeReference>(
  name: Offering<Name>,
) => Declared<Name, "class", JavaClass>;

/** A `@javaImport` class gives its own instances. */
type Instance<Type> = Declared<Type, "instance", Type extends { prototype: infer View } ? View : Loose>;
type NullIn<Value> = 0 extends 1 & Value ? never : Extract<Value, null>;

export type CastApi = <Value, Type extends JavaTypeReference>(
  object: Value,
  type: Offering<Type>,
) => Instance<Type> | NullIn<Value>;

type MethodsOf<Type> = Type extends unknown ? [Declared<Type, "methods", object>] : never;
type InstancesOf<Type> = Type extends unknown ? [Declared<Type, "instance", Loose>] : never;

/** The object may have more than the interface's methods. */
type Implementation<Type> = Type extends readonly (infer Each)[]
  ? Every<MethodsOf<Each>>
  : [Declared<Type, "methods", never>] extends [never]
    ? Type extends keyof JavaClasses
      ? "Only an interface can be implemented. Extend a class."
      : object
    : Declared<Type, "methods", never> | Declared<Type, "function", never>;

export type ImplementApi = <const Type extends JavaTypeReference, Methods extends Implementation<Type>>(
  interfaces: Offering<Type>,
  methods: Methods,
) => Type extends readonly (infer Each)[] ? Every<InstancesOf<Each>> : Declared<Type, "instance", Loose>;
