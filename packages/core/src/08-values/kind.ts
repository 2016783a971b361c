import type { Values } from "../02-installation/values-setting";
import type { Description, Shape } from "./shape";
import type { ShapeRegistry } from "./shape-registry";

/** A row of the table of values: all that calls in both directions, `tsjni types` and `tsjni generate` know of it. */
export interface Kind<Name extends string = string> {
  /** The bridge has the Java half under the same name: `UuidShape.java` for "uuid". */
  readonly name: Name;
  /** The conversions. There is one instance per Java type. */
  readonly Shape: new (
    registry: ShapeRegistry,
    description: Description,
  ) => Shape;
  /**
   * Which Java types are of this kind, and what TypeScript declares for them. They are either `named`, as source spells
   * them but with `$` before a nested class, or a `family` that the bridge's Kinds.java tells by its structure.
   */
  readonly java: { readonly named: Readonly<Record<string, Declared>> } | { readonly family: Declared };
  /** C++ converts it wherever it appears. All other kinds stay live handles in the result of a call to Java. */
  readonly isConvertedByAddon?: true;
  /** Under `exact`, its values arrive as handles. Going to Java, they convert under both settings. */
  readonly arrivesOnlyUnderJson?: true;
  /** The values for which an overload with such a parameter is chosen. One that needs none of a later sort wins. */
  readonly takes: Readonly<Partial<Record<Form, "asItIs" | "converted" | "lastResort">>>;
  /** The built-in classes and interfaces of TypeScript for which `tsjni generate` declares this kind. */
  readonly generatedFor: Readonly<Record<string, Generated>>;
}

/** What a JavaScript value looks like when an overload is chosen. */
export type Form =
  | "string"
  | "wholeNumber"
  | "bytes"
  | "array"
  | "set"
  | "map"
  | "object"
  | "date"
  | "promise"
  | "temporal"
  | "url"
  | "iterable"
  | "stream"
  | "sink";

/** The TypeScript types of one Java type. */
export interface Declared {
  /** What a handler gets. */
  readonly arrives: TypeText;
  /** What TypeScript may give, beside a handle. By default, what arrives. */
  readonly accepted?: TypeText;
  /** The class of what arrives, if `arrives` is a function. `emitDecoratorMetadata` is checked against it. */
  readonly instanceOf?: string;
  /** What differs under `json`. */
  readonly json?: Omit<Declared, "json">;
}

export type TypeText = string | ((use: TypeUse) => string);

/** One use of a Java type, such as `List<String>`. Its types are those of the direction that is being declared. */
export interface TypeUse {
  argument(index: number): string;
  isVoid(index: number): boolean;
  /** A plain object with one argument for its keys and one for its values. Undefined if such keys are no strings. */
  objectOf(key: number, value: number): string | undefined;
  /** Whether values of an argument's type are texts or numbers. Undefined if only the values can tell. */
  isKey(index: number): boolean | undefined;
  /** The type that `tsjni types` writes for the members of this record, enum or sealed interface. */
  members(): string;
  /** The type of a handle to it. */
  handle(): string;
}

export interface Generated {
  /** Spelt as in `named`. */
  readonly java: string;
  /** For each type argument that Java takes, the end of the name that it gets if it has none. */
  readonly parts?: readonly string[];
  /** What Java's value arrives as, if that is not this type. It can then only go to Java. */
  readonly arrivesAs?: string;
  /** What differs under `json`. */
  readonly json?: Partial<Omit<Generated, "json">>;
}

/** By the name of each Java type, or for a family by the empty name. */
export function declarationsOf({ java }: Kind): Readonly<Record<string, Declared>> {
  return "family" in java ? { "": java.family } : java.named;
}

/** The Java types that a kind names. */
export function namesOf(kind: Kind): string[] {
  return Object.keys(declarationsOf(kind)).filter(Boolean);
}

/** Undefined for a type that the kind does not name. */
export function declaredFor(
  kind: Kind,
  typeName: string,
  values: Values,
): (Required<Pick<Declared, "accepted">> & Declared) | undefined {
  const all = declarationsOf(kind);
  const exact = Object.hasOwn(all, typeName) ? all[typeName] : all[""];
  if (!exact) return undefined;
  const { arrives, accepted = arrives, instanceOf, json } = exact;
  if (values === "json") return json ? { accepted, ...json } : { arrives, accepted, instanceOf };
  return kind.arrivesOnlyUnderJson ? { arrives: (use) => use.handle(), accepted } : { arrives, accepted, instanceOf };
}

/** The type of an array of these. */
export function arrayOf(element: string): string {
  return /^[\w$]+$/.test(element) ? `${element}[]` : `(${element})[]`;
}
