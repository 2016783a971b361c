import type { JavaClass, JavaTypeReference, Loose } from "./loose";
import type { Every } from "./peers";
import type { Declared, Is, JavaClasses, Offering } from "./registry";

export type ImportClassApi = <Name extends JavaTypeReference>(
  name: Offering<Name>,
) => Declared<Name, "class", JavaClass>;

/** A `@javaImport` class gives its own instances. */
type Instance<Type> = Declared<Type, "instance", Type extends { prototype: infer View } ? View : Loose>;
type NullIn<Value> = 0 extends 1 & Value ? never : Extract<Value, null>;

interface Scalars {
  String: string;
  Character: string;
  Boolean: boolean;
  Long: bigint;
  Byte: number;
  Short: number;
  Integer: number;
  Float: number;
  Double: number;
}
type CastOf<Type> = Type extends `${"" | "java.lang." | "java/lang/"}${infer Name extends keyof Scalars}`
  ? Scalars[Name]
  : Instance<Type>;

export type CastApi = <Value, Type extends JavaTypeReference>(
  object: Value,
  type: Offering<Type>,
) => (Value extends Is<"java.lang.Object"> ? Instance<Type> : CastOf<Type>) | NullIn<Value>;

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
