import { type JavaType, knownType } from "../handles/java-type";
import type { PrimitiveCode } from "../native/addon";
import { BOX_NAMES, unboxedCodeOf } from "../values/primitives";
import type { Space } from "../values/space";
import type { Argument } from "./argument";

/**
 * What it takes to pass a value for a parameter. The first two are javac's strict and loose invocation.
 * The third covers what JavaScript has no way to spell, such as a `byte`, a `char` or an enum constant.
 */
export const Fit = { subtype: 0, boxing: 1, conversion: 2, none: 3 } as const;
export type Fit = (typeof Fit)[keyof typeof Fit];

const WIDER: Readonly<Record<PrimitiveCode, string>> = {
  Z: "Z",
  B: "BSIJFD",
  S: "SIJFD",
  C: "C",
  I: "IJFD",
  // Java also widens a long to float and double, but that rounds.
  J: "J",
  F: "FD",
  D: "D",
};

export function isSubtype(sub: JavaType, type: JavaType): boolean {
  if (!sub.primitive || !type.primitive) return type.isAssignableFrom(sub);
  return WIDER[sub.primitive].includes(type.primitive) || (sub.primitive === "J" && "FD".includes(type.primitive));
}

function when(condition: boolean, fit: Fit): Fit {
  return condition ? fit : Fit.none;
}

export function fitOf(argument: Argument, type: JavaType, space: Space): Fit {
  const natural = naturalFit(argument, type, space);
  const convertible = argument.kind !== "reference" && space.converterOf(type) !== undefined;
  return natural === Fit.none && convertible ? Fit.conversion : natural;
}

function naturalFit(argument: Argument, type: JavaType, space: Space): Fit {
  const takes = (name: string): boolean => type.isAssignableFrom(knownType(name));
  const kind = (): string => space.ofType(type).kind;
  switch (argument.kind) {
    case "null":
      return when(!type.primitive, Fit.subtype);
    case "primitive":
      return primitiveFit(argument.code, argument.narrower, type);
    case "string":
      if (takes("java.lang.String")) return Fit.subtype;
      if ((type.primitive ?? unboxedCodeOf(type)) === "C") return when(argument.isChar, Fit.conversion);
      return when(["enum", "bigDecimal", "uuid"].includes(kind()), Fit.conversion);
    case "reference": {
      if (type.isAssignableFrom(argument.type)) return Fit.subtype;
      const unboxed = unboxedCodeOf(argument.type);
      if (unboxed && type.primitive) return when(WIDER[unboxed].includes(type.primitive), Fit.boxing);
      return when(argument.isBytes === true && (type.descriptor === "[Z" || kind() === "buffer"), Fit.conversion);
    }
    case "function": {
      const arity = type.functionalMethod?.parameters.length ?? -1;
      return arity === argument.arity ? Fit.subtype : when(arity > argument.arity, Fit.conversion);
    }
    case "array": {
      const { component } = type;
      if (component)
        return Math.max(Fit.subtype, ...argument.elements.map((each) => fitOf(each, component, space))) as Fit;
      return takes("java.util.ArrayList") ? Fit.subtype : when(kind() === "list" || kind() === "set", Fit.conversion);
    }
    case "set":
      return when(takes("java.util.LinkedHashSet") || kind() === "set", Fit.subtype);
    case "map":
      return when(takes("java.util.LinkedHashMap") || kind() === "map", Fit.subtype);
    case "object":
      return when(["struct", "sealed", "map"].includes(kind()), Fit.subtype);
    case "promise":
      return when(takes("java.util.concurrent.CompletableFuture"), Fit.subtype);
    case "stream":
      return when(kind() === "publisher", Fit.subtype);
    case "date":
      return when(takes("java.time.Instant"), Fit.subtype);
    case "error":
      return when(takes("java.lang.RuntimeException"), Fit.subtype);
    case "unusable":
      return Fit.none;
  }
}

function primitiveFit(code: PrimitiveCode, narrower: string, type: JavaType): Fit {
  if (type.primitive)
    return WIDER[code].includes(type.primitive) ? Fit.subtype : when(narrower.includes(type.primitive), Fit.conversion);
  if (type.isAssignableFrom(knownType(BOX_NAMES[code]))) return Fit.boxing;
  const isWhole = code === "I" || narrower.includes("J");
  if (type.name === "java.math.BigInteger") return when(isWhole, Fit.conversion);
  const boxed = unboxedCodeOf(type);
  return when(boxed !== undefined && (WIDER[code] + narrower).includes(boxed), Fit.conversion);
}
