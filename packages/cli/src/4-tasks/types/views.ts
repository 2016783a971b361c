import type { Values } from "../../../../core/src/02-installation/values-setting";
import { arrayOf, type TypeText } from "../../../../core/src/08-values/kind";
import { futureKind } from "../../../../core/src/12-kinds/future";
import { ALSO_ACCEPTED, SCALAR_SUPERTYPES } from "../../../../core/src/12-kinds/object";
import { MAY_BE_EMPTY, singleKind } from "../../../../core/src/12-kinds/single";
import { spellForm } from "./forms";
import { bind, isObject, substituteIn, withoutVariables } from "./generics";
import type { Hierarchy } from "./hierarchy";
import { type ClassType, type JavaClass, type Method, resumedTypeOf, selfTypeOf, type Type, WILDCARD } from "./model";
import { angled, distinctIdentifiers, identifier, literal } from "./names";
import { type Row, rowOf, scalarOf } from "./table";

/** A functional interface may return itself, so functions are spelt out only so deep. */
const DEEPEST_FUNCTION: number = 2;

function orNull(text: string, type: Type, nulls: string = "null"): string {
  return type.nullness && text !== "unknown" && text !== "any" && !text.endsWith(nulls) ? `${text} | ${nulls}` : text;
}

export function isVoid(type: Type): boolean {
  return (
    (type.kind === "primitive" && type.name === "void") ||
    (type.kind === "class" && (type.name === "java.lang.Void" || type.name === "kotlin.Unit"))
  );
}

/**
 * The three ways in which TypeScript sees a Java type.
 * - live: as the result of a call to Java. A type variable stands for this view of its argument.
 * - copied: as a native's parameter.
 * - input: on its way to Java.
 */
export class Views {
  readonly hierarchy: Hierarchy;
  /** The project's. */
  readonly setting: Values;
  /** What these views are under. A binding may choose the other one. */
  readonly values: Values;
  readonly #names: ReadonlyMap<string, string>;
  /** Inside a record's copy, each variable `T` has a second one, `T$`, for the copied or input view of its argument. */
  readonly #variableSuffix: string;
  #functionDepth: number = 0;

  constructor(
    hierarchy: Hierarchy,
    names: ReadonlyMap<string, string>,
    setting: Values,
    values: Values = setting,
    variableSuffix: string = "",
  ) {
    this.hierarchy = hierarchy;
    this.setting = setting;
    this.values = values;
    this.#names = names;
    this.#variableSuffix = variableSuffix;
  }

  insideCopy(): Views {
    return new Views(this.hierarchy, this.#names, this.setting, this.values, "$");
  }

  under(values: Values): Views {
    return values === this.values
      ? this
      : new Views(this.hierarchy, this.#names, this.setting, values, this.#variableSuffix);
  }

  /** How the name of a class's plain form ends. */
  suffixOf(view: "copied" | "input"): string {
    return this.values === this.setting ? `$${view}` : `$${this.values}${view === "input" ? "Input" : ""}`;
  }

  /** Whether a mapper converts what is copied. */
  get isMapped(): boolean {
    return this.values === "json" && this.hierarchy.mappedScalars !== undefined;
  }

  rowOf(name: string): Row | undefined {
    return rowOf(name, this.values, this.hierarchy.classes.get(name), this.isMapped);
  }

  /** What a mapper writes for a primitive, a box or an array of primitives. Undefined if that is as without one. */
  #mappedScalar(type: Type): string | undefined {
    if (!this.isMapped) return undefined;
    if (type.kind === "array" && type.element.kind === "primitive")
      return /^(byte|char)$/.test(type.element.name)
        ? "string"
        : `readonly ${type.element.name === "boolean" ? "boolean" : "number"}[]`;
    const form =
      type.kind === "class" || type.kind === "primitive" ? this.hierarchy.mappedScalars?.[type.name] : undefined;
    return form && spellForm(form, "copied", this);
  }

  /** The name of the type of a class's handles. Those of its other declarations start with it. */
  nameOf(className: string): string {
    return this.#names.get(className) as string;
  }

  handle(type: ClassType, suffix: string = ""): string {
    if (!this.#names.has(type.name)) return "any";
    return this.nameOf(type.name) + suffix + angled(type.arguments.map((each) => this.argument(each)));
  }

  /** With the option `nullable`, a generic class's methods give null already, so its arguments need not say so. */
  argument(type: Type): string {
    const bound = type.kind === "wildcard" ? type.upper : type;
    if (!bound || (bound !== type && isObject(bound))) return "any";
    const nullness = [type, bound].some((each) => each.nullness === "annotated") ? "annotated" : undefined;
    return bound.kind === "wildcard" ? this.argument({ ...bound, nullness }) : this.live({ ...bound, nullness });
  }

  live(type: Type): string {
    return orNull(this.#live(type), type);
  }

  /** A live parameter, whose array of primitives is Java's own too. */
  mirrored(type: Type): string {
    if (type.kind !== "array" || type.element.kind !== "primitive") return this.live(type);
    return orNull(`(${this.#live(type)} & JavaArray<${type.element.name === "long" ? "bigint" : "number"}>)`, type);
  }

  copied(type: Type): string {
    return orNull(this.#copied(type), type);
  }

  input(type: Type): string {
    const text = this.#mappedScalar(type) === "string" ? `${this.#input(type)} | string` : this.#input(type);
    return orNull(text, type, "null | undefined");
  }

  #live(type: Type): string {
    switch (type.kind) {
      case "missing":
        return "any";
      case "variable":
        return identifier(type.name);
      case "wildcard":
        return type.upper ? this.live(type.upper) : "any";
      case "array":
        return type.element.kind === "primitive"
          ? (scalarOf(`${type.element.name}[]`)?.arrives as string)
          : this.#liveArray(type.element);
      default:
        return (
          scalarOf(type.name)?.arrives ??
          [...(SCALAR_SUPERTYPES.get(type.name) ?? []), this.handle(type as ClassType)].join(" | ")
        );
    }
  }

  /** The rows of a live matrix are live too. */
  #liveArray(element: Type): string {
    const text = element.kind === "array" ? orNull(this.#liveArray(element.element), element) : this.live(element);
    return `JavaArray<${text}>`;
  }

  #copied(type: Type): string {
    if (type.kind === "variable") return identifier(type.name) + this.#variableSuffix;
    if (type.kind === "wildcard") return type.upper ? this.copied(type.upper) : "unknown";
    const mapped = this.#mappedScalar(type);
    if (mapped) return mapped;
    if (type.kind === "array" && type.element.kind !== "primitive")
      return `readonly ${arrayOf(this.copied(type.element))}`;
    const scalar = type.kind === "class" || type.kind === "primitive" ? scalarOf(type.name, this.values) : undefined;
    if (scalar || type.kind !== "class") return scalar?.arrives ?? this.#live(type);
    if (this.values === "json" && SCALAR_SUPERTYPES.has(type.name)) return "unknown";
    return `$Copied<${literal(type.name)}, ${this.copiedByDefault(type)}>`;
  }

  /** Where the user has no converter for the class. */
  copiedByDefault(type: ClassType): string {
    const row = this.rowOf(type.name);
    return row ? this.#spell(row.arrives, type, "copied") : this.#live(type);
  }

  #spell(text: TypeText, type: ClassType, view: "copied" | "input"): string {
    if (typeof text === "string") return text;
    const at = (index: number): Type => type.arguments[index] ?? WILDCARD;
    return text({
      argument: (index) => this[view](at(index)),
      isVoid: (index) => isVoid(at(index)),
      objectOf: (key, value) => this.#objectOf(at(key), at(value), view),
      isKey: (index) => this.isMapped || this.#isKey(at(index)),
      members: () => this.plain(type, view),
      handle: () => this.#live(type),
    });
  }

  /** Refers to what copies.ts declares for an enum, a record or a sealed interface. */
  plain(type: ClassType, view: "copied" | "input"): string {
    const owner = this.hierarchy.classes.get(type.name);
    const family = this.isMapped && owner?.mapped ? "mapped" : owner?.family;
    // A data class has only the form that `json` gives it.
    if (family === "dataClass" && this.values === "exact") return this.under("json").plain(type, view);
    const converted = type.arguments.map((each) => this[view](each));
    const live = type.arguments.map((each) => this.argument(each));
    return `${this.nameOf(type.name)}${this.suffixOf(family === "enum" ? "copied" : view)}${angled([...converted, ...live])}`;
  }

  #input(type: Type): string {
    switch (type.kind) {
      case "missing":
        return "any";
      case "variable":
        return identifier(type.name) + this.#variableSuffix;
      case "wildcard":
        return type.upper ? this.input(type.upper) : "unknown";
      case "array":
        return this.inputArray(type.element, true);
    }
    const scalar = scalarOf(type.name);
    if (scalar || type.kind === "primitive") return scalar?.accepted as string;
    const typeArguments = type.arguments.map((each) => this.argument(each));
    const tuple = typeArguments.length > 0 ? `[${typeArguments.join(", ")}]` : "unknown";
    const values = this.#valuesFor(type);
    return `$In<${literal(type.name)}${values ? `, ${tuple}, ${values}` : tuple === "unknown" ? "" : `, ${tuple}`}>`;
  }

  inputArray(element: Type, takesSets: boolean): string {
    const row = element.kind === "primitive" ? scalarOf(`${element.name}[]`) : undefined;
    const each = this.input(element);
    const values = takesSets && !row ? `$Items<${each}>` : `readonly ${arrayOf(each)}`;
    return [row?.accepted, values, this.#liveArray(element)].filter(Boolean).join(" | ");
  }

  /** What serves for a class beside its handles. */
  #valuesFor(type: ClassType): string | undefined {
    const owner = this.hierarchy.classes.get(type.name);
    const text = this.rowOf(type.name)?.accepted ?? ALSO_ACCEPTED.get(type.name);
    return text ? this.#spell(text, type, "input") : owner && this.functionFor(owner, type.arguments);
  }

  #isKey(type: Type): boolean | undefined {
    if (type.kind === "wildcard" && type.upper) return this.#isKey(type.upper);
    if (type.kind !== "class" || isObject(type)) return type.kind === "array" ? false : undefined;
    const row = this.under("json").rowOf(type.name);
    return row?.kind.name === "enum" || ["string", "number", "bigint"].includes(row?.arrives as string);
  }

  #objectOf(key: Type, value: Type, view: "copied" | "input"): string | undefined {
    if (key.kind === "wildcard" && key.upper) return this.#objectOf(key.upper, value, view);
    if (key.kind !== "class") return undefined;
    if (this.hierarchy.classes.get(key.name)?.family === "enum" && !this.isMapped)
      return `{ readonly [key in ${this.plain(key, view)}]?: ${this[view](value)} }`;
    return this.isMapped || this.#isKey(key) ? `{ readonly [key: string]: ${this[view](value)} }` : undefined;
  }

  /** Undefined unless the class is a functional interface. */
  functionFor(owner: JavaClass, typeArguments: readonly Type[]): string | undefined {
    const method = owner.family === "function" ? this.hierarchy.functionOf(selfTypeOf(owner)) : undefined;
    if (!method || this.#functionDepth === DEEPEST_FUNCTION) return undefined;
    // As for a lambda in Java, a wildcard gives way to its bound.
    const exact = typeArguments.map((each) => (each.kind === "wildcard" ? (each.lower ?? each) : each));
    this.#functionDepth++;
    const text = this.callback(substituteIn(method, bind(owner, exact)));
    this.#functionDepth--;
    return `(${text})`;
  }

  /** A function that Java calls in place of this method. */
  callback(generic: Method): string {
    const { parameters, result } = withoutVariables(generic);
    const names = distinctIdentifiers(parameters.map(({ name }) => name));
    const list = parameters.map(({ type }, index) => `${names[index]}: ${this.live(type)}`).join(", ");
    const resumed = resumedTypeOf({ parameters });
    if (resumed) return `(${list}) => ${this.suspended(resumed)}`;
    const bound = result.kind === "wildcard" ? result.upper : result;
    // A promise beside a variable would make TypeScript infer the wrong argument from a Java future.
    return `(${list}) => ${bound?.kind === "variable" ? this.input(result) : this.result(result)}`;
  }

  /** What a handler may return. */
  result(type: Type): string {
    if (type.kind === "wildcard" && type.upper)
      return this.result({ ...type.upper, nullness: type.nullness ?? type.upper.nullness });
    const kind = type.kind === "class" ? this.rowOf(type.name)?.kind : undefined;
    if (type.kind !== "class" || (kind !== futureKind && kind !== singleKind)) return this.#eventual(type);
    const element = type.arguments[0] ?? WILDCARD;
    const value = this.#eventual(MAY_BE_EMPTY.includes(type.name) ? { ...element, nullness: "annotated" } : element);
    if (kind === singleKind && value !== "unknown") return `${value} | $Eventual<${this.input(type)}>`;
    return value === "unknown" ? value : `${value} | ${this.input(type)}`;
  }

  /** What the handler of a suspending function may return. One that takes the Continuation returns a handle. */
  suspended(resumed: Type): string {
    // The class file does not tell whether it may be null.
    const value = this.#eventual({ ...resumed, nullness: "annotated" });
    return value === "unknown" ? value : `${value} | $Is<"java.lang.Object">`;
  }

  #eventual(type: Type): string {
    const value = isVoid(type) ? "unknown" : this.input(type);
    return value === "unknown" ? value : `$Eventual<${value}>`;
  }
}
