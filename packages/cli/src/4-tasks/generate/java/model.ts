import type { JavaType } from "./types";

/** A doc comment, in TSDoc's Markdown. */
export interface Doc {
  text: string;
  /** The text of each parameter and type parameter, by its TypeScript name. */
  parameters: ReadonlyMap<string, string>;
  returns?: string;
  deprecated?: string;
}

/** A parameter, a record component or a type parameter. */
export interface Variable {
  name: string;
  type: JavaType;
  text?: string;
}

export interface Method {
  name: string;
  doc?: Doc;
  isStatic: boolean;
  overrides?: boolean;
  typeParameters: Variable[];
  parameters: Variable[];
  result: JavaType;
}

interface Named {
  /** Qualified, except for a variant. */
  name: string;
  doc?: Doc;
  typeParameters: Variable[];
  /** The runtime must unescape the names of the members. */
  escapedNames?: boolean;
}

export interface NativeClass extends Named {
  form: "class";
  methods: Method[];
  /** Java gets an interface, with a factory for each constructor. */
  isInterface?: boolean;
  /** Absent if there are only static methods. */
  peer?: { constructors: Method[]; close?: Doc; asPeer: boolean };
}

export interface RecordDeclaration extends Named {
  form: "record";
  components: Variable[];
}

export interface Variant extends RecordDeclaration {
  kind: string;
}

export interface SealedDeclaration extends Named {
  form: "sealed";
  variants: Variant[];
}

export interface EnumDeclaration extends Named {
  form: "enum";
  constants: { name: string; doc?: Doc }[];
}

export interface CallbackDeclaration extends Named {
  form: "callback";
  method: Method;
}

export interface ExceptionDeclaration extends Named {
  form: "exception";
  superclass: JavaType;
}

export type Declaration =
  | NativeClass
  | RecordDeclaration
  | SealedDeclaration
  | EnumDeclaration
  | CallbackDeclaration
  | ExceptionDeclaration;
