import type { JavaArray, Loose } from "./loose";
import type { Declared, Is, JavaClasses, JavaConversions, Offering } from "./registry";

type Converted<Value> = {
  [Name in keyof JavaConversions]: Value extends Is<Name & string> ? JavaConversions[Name] : never;
}[keyof JavaConversions];

type IfJson<Then, Else> = Declared<"java.lang.Object", "values", "exact"> extends "json" ? Then : Else;

/** A handle is copied by its object's class, so a declared type that leaves that open gives a loose result. */
type CopiedHandle<Value> =
  Value extends Is<"java.util.Set", [infer Element]>
    ? IfJson<Copied<Element>[], Set<Copied<Element>>>
    : Value extends Is<"java.util.Map", [infer Key, infer Item]>
      ? IfJson<
          [Copied<Key>] extends [string | number | bigint]
            ? Record<string, Copied<Item>>
            : Map<Copied<Key>, Copied<Item>>,
          Map<Copied<Key>, Copied<Item>>
        >
      : Value extends Is<"java.util.List", [infer Element]> | Is<"java.util.Queue", [infer Element]>
        ? Copied<Element>[]
        : Value extends Is<"java.util.Collection", [infer Element]>
          ? Copied<Element>[] | Set<Copied<Element>>
          : Value extends Is<"java.util.Optional", [infer Content]>
            ? Copied<Content> | null
            : Value extends Is<"copy", infer Copy>
              ? Copy
              : Value extends JavaArray<infer Element>
                ? Copied<Element>[]
                : Loose;

export type Copied<Value> = 0 extends 1 & Value
  ? Loose
  : unknown extends Value
    ? Loose
    : Value extends Is<"java.lang.Object">
      ? [Converted<Value>] extends [never]
        ? CopiedHandle<Value>
        : Converted<Value>
      : Value extends object
        ? Loose
        : Value extends bigint
          ? IfJson<number, Value>
          : Value;

export type ToJsApi = <Value>(value: Value) => Copied<Value>;

interface Converter<Handle, Value> {
  toJs: (object: Handle) => Value;
  toJava: (value: Value) => Handle | null;
}

/** Generated types that do not know of a converter would describe values that never arrive. */
type ConverterOf<Name> = Name extends keyof JavaConversions
  ? Converter<Declared<Name, "instance", Loose>, JavaConversions[Name]>
  : Name extends keyof JavaClasses
    ? "Add the class to JavaConversions."
    : Converter<Loose, Loose>;

export type JavaConverterApi = <Name extends string>(className: Offering<Name>, converter: ConverterOf<Name>) => void;
