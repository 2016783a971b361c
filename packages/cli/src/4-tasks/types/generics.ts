import { type JavaClass, type Method, OBJECT, type Type, type Variable, WILDCARD } from "./model";

export type Bindings = ReadonlyMap<string, Type>;

/** A raw type leaves its arguments unknown. */
export function bind({ variables }: JavaClass, typeArguments: readonly Type[]): Bindings {
  return new Map(variables.map(({ name }, index) => [name, typeArguments[index] ?? WILDCARD]));
}

/** What the run time takes variables for when nothing fixes them: their first bounds. */
export function bindToBounds(variables: readonly Variable[]): Bindings {
  const bindings = new Map(variables.map(({ name }) => [name, WILDCARD]));
  for (const { name, bounds } of variables) {
    const [bound] = bounds;
    if (bound && !isObject(bound)) bindings.set(name, { kind: "wildcard", upper: substitute(bound, bindings) });
  }
  return bindings;
}

export function isObject(type: Type): boolean {
  return type.kind === "class" && type.name === OBJECT;
}

export function substitute(type: Type, bindings: Bindings): Type {
  const each = (part: Type): Type => substitute(part, bindings);
  switch (type.kind) {
    case "variable": {
      const bound = bindings.get(type.name) ?? type;
      return { ...bound, nullness: bound.nullness === "annotated" ? "annotated" : (type.nullness ?? bound.nullness) };
    }
    case "class":
      return { ...type, arguments: type.arguments.map(each) };
    case "array":
      return { ...type, element: each(type.element) };
    case "wildcard":
      return { ...type, upper: type.upper && each(type.upper), lower: type.lower && each(type.lower) };
    default:
      return type;
  }
}

export function substituteIn(method: Method, bindings: Bindings): Method {
  return {
    ...method,
    variables: method.variables.map((each) => ({ ...each, bounds: each.bounds.map((b) => substitute(b, bindings)) })),
    parameters: method.parameters.map((each) => ({ ...each, type: substitute(each.type, bindings) })),
    result: substitute(method.result, bindings),
  };
}

/** The method as TypeScript implements it, with no variables of its own. */
export function withoutVariables(method: Method): Method {
  return substituteIn({ ...method, variables: [] }, bindToBounds(method.variables));
}

/** Two methods of one class have the same text here if one overrides the other. */
export function erasureOf(method: Method): string {
  const erase = (type: Type): string => {
    if (type.kind === "array") return `${erase(type.element)}[]`;
    if (type.kind === "wildcard") return type.upper ? erase(type.upper) : OBJECT;
    return type.kind === "class" || type.kind === "primitive" ? type.name : OBJECT;
  };
  return `${method.name}(${withoutVariables(method).parameters.map(({ type }) => erase(type))})`;
}
