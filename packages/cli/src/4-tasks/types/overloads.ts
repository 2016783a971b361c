import { arrayOf } from "../../../../core/src/08-values/kind";
import { SCALAR_SUPERTYPES } from "../../../../core/src/12-kinds/object";
import { isObject, withoutVariables } from "./generics";
import { type Method, selfTypeOf, type Type, type Variable } from "./model";
import { angled, distinctIdentifiers, identifier, literal } from "./names";
import { scalarOf } from "./table";
import type { Views } from "./views";

export interface Signature {
  /** The type parameters and the parameters. */
  head: string;
  result: string;
  isDeprecated: boolean;
}

/** A primitive in a constraint would make TypeScript infer `1` where `number` is meant. Its wrapper does not. */
function wrappersOf(scalars: readonly string[]): string[] {
  return scalars.map((each) => (each === "bigint" ? "BigInt" : each[0].toUpperCase() + each.slice(1)));
}

function constraintOf(bound: Type): string[] {
  if (bound.kind === "variable") return [identifier(bound.name)];
  if (bound.kind !== "class" || isObject(bound)) return [];
  const scalar = scalarOf(bound.name);
  if (scalar) return [scalar.arrives];
  return [[...wrappersOf(SCALAR_SUPERTYPES.get(bound.name) ?? []), `$Is<${literal(bound.name)}>`].join(" | ")];
}

function typeParametersOf(variables: readonly Variable[]): string {
  return angled(
    variables.map(({ name, bounds }) => {
      const constraints = bounds.flatMap(constraintOf).map((each) => (bounds.length > 1 ? `(${each})` : each));
      return `${identifier(name)}${constraints.length > 0 ? ` extends ${constraints.join(" & ")}` : ""} = any`;
    }),
  );
}

/** TypeScript takes the first overload that fits and Java the most specific, so a higher score comes first. */
function scoreOf(type: Type, views: Views): number {
  switch (type.kind) {
    case "primitive":
      return type.name === "char" ? 100 : type.name === "long" ? 300 : 400;
    case "array":
      return 2 + scoreOf(type.element, views) / 1000;
    case "wildcard":
      return type.upper ? scoreOf(type.upper, views) : 0;
    case "class": {
      if (scalarOf(type.name)) return isObject(type) ? 0 : 200;
      const owner = views.hierarchy.classes.get(type.name);
      const method = owner?.family === "function" ? views.hierarchy.functionOf(selfTypeOf(owner)) : undefined;
      // Among functions, the run time prefers the exact number of parameters, and then one with a result.
      const tieBreak = method ? (method.descriptor.endsWith("V") ? 0 : 0.01) - method.parameters.length / 10 : 0;
      return views.hierarchy.heightOf(type.name) + 1 + tieBreak;
    }
    default:
      return 0;
  }
}

/** The overloads of one name, as a caller sees them. */
export function signaturesOf(
  methods: readonly Method[],
  views: Views,
  resultOf: (method: Method) => string,
): Signature[] {
  const score = (method: Method): number =>
    withoutVariables(method).parameters.reduce((sum, { type }) => sum + scoreOf(type, views), 0);
  const sorted = methods
    .map((method) => ({ method, count: method.parameters.length, score: score(method) }))
    .sort((left, right) => left.count - right.count || right.score - left.score)
    .map(({ method }) => method);

  // Overloads that differ only in Java, as float and double do, become one with either result.
  const merged = new Map<string, { head: string; results: Set<string>; isDeprecated: boolean }>();
  const add = (method: Method, spread: boolean): void => {
    const types = method.parameters.map(({ type }, index) => {
      if (!method.isVarargs || index < method.parameters.length - 1 || type.kind !== "array") return views.input(type);
      return spread ? arrayOf(views.input(type.element)) : views.inputArray(type.element, false);
    });
    const names = distinctIdentifiers(method.parameters.map(({ name }) => name));
    const list = types.map(
      (type, index) => `${spread && index === types.length - 1 ? "..." : ""}${names[index]}: ${type}`,
    );
    const variables = typeParametersOf(method.variables);
    const key = [spread, variables, ...types].join(";");
    const entry = merged.get(key) ?? {
      head: `${variables}(${list.join(", ")})`,
      results: new Set(),
      isDeprecated: true,
    };
    entry.results.add(resultOf(method));
    entry.isDeprecated &&= method.isDeprecated === true;
    merged.set(key, entry);
  };
  for (const method of sorted) add(method, false);
  for (const method of sorted) if (method.isVarargs) add(method, true);
  return [...merged.values()].map(({ results, ...rest }) => ({ ...rest, result: [...results].join(" | ") }));
}
