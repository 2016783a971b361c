import { namesOf } from "../../../../../core/src/08-values/kind";
import { KINDS } from "../../../../../core/src/12-kinds/table";

export interface JavaType {
  form: "primitive" | "class" | "variable" | "array";
  /** A class has its binary name, with `$` before a nested one. */
  name: string;
  /** An array's one argument is its component. */
  arguments: JavaType[];
  nullable: boolean;
  /** What a variable erases to, if not to Object. */
  bound?: JavaType;
}

const BOXES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    boolean: "Boolean",
    byte: "Byte",
    char: "Character",
    short: "Short",
    int: "Integer",
    long: "Long",
    float: "Float",
    double: "Double",
    void: "Void",
  }),
);

export function isPrimitiveName(name: string): boolean {
  return BOXES.has(name);
}

export function primitive(name: string): JavaType {
  return { form: "primitive", name, arguments: [], nullable: false };
}

export function classType(name: string, ...typeArguments: JavaType[]): JavaType {
  return { form: "class", name, arguments: typeArguments.map(boxed), nullable: false };
}

export function arrayOf(component: JavaType): JavaType {
  return { form: "array", name: "", arguments: [component], nullable: false };
}

export function boxed(type: JavaType): JavaType {
  if (type.form !== "primitive") return type;
  return { ...classType(`java.lang.${BOXES.get(type.name)}`), nullable: type.name === "void" };
}

export function nullable(type: JavaType): JavaType {
  // An empty Optional is what null becomes.
  return type.name.startsWith("java.util.Optional") ? type : { ...boxed(type), nullable: true };
}

export const VOID: JavaType = primitive("void");
export const STRING: JavaType = classType("java.lang.String");
export const OBJECT: JavaType = classType("java.lang.Object");

/** As source spells it where only java.lang is imported. */
export function erasureOf(type: JavaType): string {
  if (type.form === "array") return `${erasureOf(type.arguments[0])}[]`;
  if (type.form === "variable") return erasureOf(type.bound ?? OBJECT);
  return type.name.replace(/^java\.lang\.(?=[^.]+$)/, "").replaceAll("$", ".");
}

/** Whether a value of this type is converted even as the argument of a callback. */
export function isAlwaysConverted(type: JavaType): boolean {
  const erasure = erasureOf(type);
  return KINDS.some(
    (kind) =>
      kind.isConvertedByAddon && namesOf(kind).some((name) => name === erasure || name === `java.lang.${erasure}`),
  );
}
