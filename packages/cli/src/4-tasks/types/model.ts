import type { KindName } from "../../../../core/src/12-kinds/table";

/** `assumed` is the option `nullable` at work, where no annotation says anything. */
export type Nullness = "annotated" | "assumed";

export interface ClassType {
  kind: "class";
  /** As Class.getName gives it. */
  name: string;
  /** None for a raw type. */
  arguments: Type[];
}

export type Type = { nullness?: Nullness } & (
  | ClassType
  | { kind: "primitive"; name: string }
  | { kind: "array"; element: Type }
  | { kind: "variable"; name: string }
  | { kind: "wildcard"; upper?: Type; lower?: Type }
  | { kind: "missing" }
);

export interface Variable {
  name: string;
  bounds: Type[];
}

export interface Declaration {
  name: string;
  modifiers: string[];
  isDeprecated?: true;
}

export interface Field extends Declaration {
  type: Type;
  isEnumConstant?: true;
  /** What `@JsonProperty` calls an enum constant. */
  jsonName?: string;
}

/** Of a data class or a record. */
export interface Property {
  name: string;
  type: Type;
  isOptional?: true;
}

/** The JSON that a mapper writes or reads. */
export type Form =
  | { text: string; accepted?: string }
  | { literals: string[] }
  | { java: Type }
  | { array: Form }
  | { record: Form }
  | { union: Form[] }
  | { properties: MappedProperty[]; hasOthers?: true };

export interface MappedProperty {
  name: string;
  form: Form;
  /** Its getter or field, which tells whether it may be null. */
  declared?: Property;
  isOptional?: true;
  leavesOutNull?: true;
}

export interface Parameter {
  name: string;
  type: Type;
}

export interface Method extends Declaration {
  descriptor: string;
  isVarargs?: true;
  variables: Variable[];
  parameters: Parameter[];
  result: Type;
}

/** The kinds of value that Families.java tells by their structure, and the functional interfaces. */
export type Family = KindName | "function";

export interface JavaClass extends Declaration {
  simpleName: string;
  isInterface?: true;
  /** A class of the JDK that cannot be imported, though others inherit from it. */
  isHidden?: true;
  hasNatives?: true;
  family?: Family;
  /** For an inner class, those of its outer classes come first. */
  variables: Variable[];
  /** The superclass comes first. */
  supertypes: Type[];
  permitted: Type[];
  nested: string[];
  fields: Field[];
  methods: Method[];
  constructors: Method[];
  /** For a data class or a record: what arrives under `json`, and what goes to Java. */
  outputs?: Property[];
  inputs?: Property[];
  /** What its delegating creator takes. */
  whole?: Property;
  /** Under `json` with a mapper, unless that leaves it live, or it is a collection or a scalar. */
  mapped?: { output: Form; input: Form };
}

/** What Describe.java writes. */
export interface Model {
  classes: JavaClass[];
  /** The interfaces that TypeScript may implement with `@javaClass`. */
  implemented: string[];
  /** The names that were asked for and not found. */
  unknown: string[];
  /** Each class that is not on the class path, with one that refers to it. */
  missing: Record<string, string>;
  unreadable: string[];
  /** With a mapper: the primitives and boxes that it does not write plainly. */
  mappedScalars?: Record<string, Form>;
}

export const OBJECT: string = "java.lang.Object";
export const WILDCARD: Type = { kind: "wildcard" };

export function is(declaration: Declaration, modifier: string): boolean {
  return declaration.modifiers.includes(modifier);
}

/** The class as its own members see it, with its variables for arguments. */
export function selfTypeOf({ name, variables }: JavaClass): ClassType {
  return { kind: "class", name, arguments: variables.map((each) => ({ kind: "variable", name: each.name })) };
}

export function rawTypeOf(name: string): ClassType {
  return { kind: "class", name, arguments: [] };
}

export function groupByName<T extends { name: string }>(members: readonly T[]): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const member of members) groups.set(member.name, [...(groups.get(member.name) ?? []), member]);
  return groups;
}

/** What a suspending function of Kotlin's gives. Undefined for any other method. */
export function resumedTypeOf({ parameters }: Pick<Method, "parameters">): Type | undefined {
  const last = parameters.at(-1)?.type;
  if (last?.kind !== "class" || last.name !== "kotlin.coroutines.Continuation") return undefined;
  const [given = WILDCARD] = last.arguments;
  return given.kind === "wildcard" ? (given.lower ?? given) : given;
}
