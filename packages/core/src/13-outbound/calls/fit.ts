import type { PrimitiveCode } from "../../03-signatures/descriptor";
import { BOX_NAMES } from "../../03-signatures/descriptor";
import { type JavaType, knownType } from "../../07-reflection/java-type";
import type { Form } from "../../08-values/kind";
import { unboxedCodeOf } from "../../08-values/primitives";
import type { ShapeRegistry } from "../../08-values/shape-registry";
import type { Argument } from "./argument";

/**
 * What it takes to pass a value for a parameter. The first two are javac's strict and loose invocation.
 * The third covers what JavaScript has no way to spell, such as a `byte`, a `char` or an enum constant. The last resort
 * is what many types would take, such as any string for a date or a path, and any object for a data class.
 */
export const Fit = { subtype: 0, boxing: 1, conversion: 2, lastResort: 3, none: 4 } as const;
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

export function fitOf(argument: Argument, type: JavaType, registry: ShapeRegistry): Fit {
  const natural = naturalFit(argument, type, registry);
  const convertible = argument.kind !== "reference" && registry.converterOf(type) !== undefined;
  return natural === Fit.none && convertible ? Fit.conversion : natural;
}

/** It is asked only when nothing else fits, since it takes a close look at classes. */
export function fitsAsLastResort(argument: Argument, type: JavaType, registry: ShapeRegistry): boolean {
  const { component } = type;
  if (argument.kind === "array" && component) {
    return argument.elements.every(
      (each) => fitOf(each, component, registry) < Fit.none || fitsAsLastResort(each, component, registry),
    );
  }
  const forms = formsOf(argument);
  if (forms.length === 0 || type.primitive) return false;
  if (forms.includes("object") && type.isAssignableFrom(knownType("java.util.LinkedHashMap"))) return true;
  const { takes } = registry.withoutMapper.under("json").ofType(type).kind;
  return forms.some((form) => takes[form] === "lastResort");
}

function formsOf(argument: Argument): Form[] {
  switch (argument.kind) {
    case "object":
    case "stream":
      return argument.forms;
    case "primitive":
      return argument.code === "I" || argument.narrower === "JF" ? ["wholeNumber"] : [];
    case "string":
    case "date":
    case "promise":
    case "temporal":
    case "array":
    case "map":
      return [argument.kind];
    default:
      return [];
  }
}

function naturalFit(argument: Argument, type: JavaType, registry: ShapeRegistry): Fit {
  /** The parameter is the class that such a value becomes where Object is declared, or a supertype of that. */
  const holds = (name: string): boolean => type.isAssignableFrom(knownType(name));
  const byKind = (form: Form): Fit => {
    const how = registry.withoutMapper.ofType(type).kind.takes[form];
    return how === "asItIs" ? Fit.subtype : when(how === "converted", Fit.conversion);
  };
  switch (argument.kind) {
    case "null":
      return when(!type.primitive, Fit.subtype);
    case "primitive": {
      const fit = primitiveFit(argument.code, argument.narrower, type);
      const isWhole = argument.code === "I" || argument.narrower.includes("J");
      return fit === Fit.none && isWhole && !type.primitive ? byKind("wholeNumber") : fit;
    }
    case "string":
      if (holds("java.lang.String")) return Fit.subtype;
      if ((type.primitive ?? unboxedCodeOf(type)) === "C") return when(argument.isChar, Fit.conversion);
      return byKind("string");
    case "reference": {
      if (type.isAssignableFrom(argument.type)) return Fit.subtype;
      const unboxed = unboxedCodeOf(argument.type);
      if (unboxed && type.primitive) return when(WIDER[unboxed].includes(type.primitive), Fit.boxing);
      if (!argument.isBytes) return Fit.none;
      return type.descriptor === "[Z" ? Fit.conversion : byKind("bytes");
    }
    case "function": {
      const arity = type.functionalMethod?.parameters.length ?? -1;
      return arity === argument.arity ? Fit.subtype : when(arity > argument.arity, Fit.conversion);
    }
    case "array": {
      const { component } = type;
      if (component)
        return Math.max(Fit.subtype, ...argument.elements.map((each) => fitOf(each, component, registry))) as Fit;
      return holds("java.util.ArrayList") ? Fit.subtype : byKind("array");
    }
    case "set":
      return holds("java.util.LinkedHashSet") ? Fit.subtype : byKind("set");
    case "map":
      return holds("java.util.LinkedHashMap") ? Fit.subtype : byKind("map");
    case "promise":
      return holds("java.util.concurrent.CompletableFuture") ? Fit.subtype : byKind("promise");
    case "date":
      return holds("java.time.Instant") || type.name === "java.util.Date" ? Fit.subtype : byKind("date");
    case "temporal":
      return when(holds(argument.className), Fit.subtype);
    case "object":
    case "stream":
      return byKind(argument.kind);
    case "error":
      return when(holds("java.lang.RuntimeException"), Fit.subtype);
    case "unusable":
      return Fit.none;
  }
}

function primitiveFit(code: PrimitiveCode, narrower: string, type: JavaType): Fit {
  if (type.primitive)
    return WIDER[code].includes(type.primitive) ? Fit.subtype : when(narrower.includes(type.primitive), Fit.conversion);
  if (type.isAssignableFrom(knownType(BOX_NAMES[code]))) return Fit.boxing;
  const boxed = unboxedCodeOf(type);
  return when(boxed !== undefined && (WIDER[code] + narrower).includes(boxed), Fit.conversion);
}
