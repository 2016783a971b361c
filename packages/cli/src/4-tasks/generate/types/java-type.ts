import ts from "typescript";
import { Failure } from "../../../1-base/failure";
import type { Doc, Variable } from "../java/model";
import { freeName } from "../java/names";
import { boxed, classType, erasureOf, type JavaType, nullable, OBJECT, STRING, VOID } from "../java/types";
import type { Context } from "../program/context";
import { builtInOf, isFromPlatform } from "./built-ins";
import { readCallback } from "./callbacks";
import { declaredTypeOf, requireVisible } from "./declared";
import { DEEPEST, identityOf, typeArgumentsOf } from "./identity";
import { readRecord } from "./records";
import { chosenTypeOf, isKey, scalarOf } from "./scalars";
import { inside, problemAt, type Site } from "./site";
import { isTagged, readEnum, readSealed } from "./unions";

const ABSENT: ts.TypeFlags = ts.TypeFlags.Null | ts.TypeFlags.Undefined | ts.TypeFlags.Void;
const MAP: string = "java.util.Map";
const OPAQUE: string = "or declare it as unknown and pass it with opaque()";

function refuse({ checker }: Context, type: ts.Type, site: Site, reason: string, fix: string): never {
  throw problemAt(site, `has the type ${checker.typeToString(type)}, ${reason}`, fix);
}

function variableOf(context: Context, type: ts.Type, site: Site): JavaType {
  const variable: JavaType = { form: "variable", name: freeName(type.symbol.name), arguments: [], nullable: false };
  const node = type.symbol.declarations?.find(ts.isTypeParameterDeclaration)?.constraint;
  // The runtime converts a native's variable by its bound. Within the bound itself, the name is enough.
  if (!node || site.inRecord || site.within.includes(type)) return variable;
  const constraint = context.checker.getTypeFromTypeNode(node);
  if (constraint.flags & ts.TypeFlags.NonPrimitive || context.checker.typeToString(constraint) === "{}")
    return variable;
  const bound = boxed(javaTypeOf(context, constraint, { ...inside(site, type), hint: `${site.hint}Bound` }));
  if (bound.form === "array")
    refuse(context, type, site, "and Java allows no array as a bound", "Use the array's type itself.");
  return bound.name === OBJECT.name ? variable : { ...variable, bound };
}

export function typeParametersOf(context: Context, variables: readonly ts.Type[], site: Site, doc?: Doc): Variable[] {
  return variables.map((variable) => {
    const type = variableOf(context, variable, site);
    return { name: type.name, type, text: doc?.parameters.get(variable.symbol.name) };
  });
}

function peerTypeOf(context: Context, type: ts.Type, site: Site): JavaType {
  const { checker } = context;
  const binding = context.peers.get(type.symbol.valueDeclaration as ts.Node);
  if (!binding) {
    const fix =
      'Use an interface, or give the class @javaClass("pkg.Name", { asPeer: true }) and import it as a value.';
    refuse(context, type, site, "a class that the library does not bind", fix);
  }
  if (!binding.asPeer) {
    const fix = `Write @javaClass("${binding.className}", { asPeer: true }) on it.`;
    refuse(context, type, site, "whose instances do not cross as their peers", fix);
  }
  const declared = checker.getDeclaredTypeOfSymbol(type.symbol);
  const given = typeArgumentsOf(checker, type.isTypeParameter() ? declared : type);
  const javaType = classType(binding.className, ...given.map((each) => javaTypeOf(context, each, inside(site, type))));
  typeArgumentsOf(checker, declared).forEach((variable, index) => {
    const { bound } = variableOf(context, variable, { ...site, inRecord: false });
    if (!bound || erasureOf(bound) === erasureOf(javaType.arguments[index])) return;
    refuse(
      context,
      type,
      site,
      `whose argument is no ${erasureOf(bound)} in Java`,
      "Use the constraint as the argument.",
    );
  });
  return requireVisible(context, javaType, site);
}

function objectTypeOf(context: Context, type: ts.Type, whole: ts.Type, site: Site): JavaType {
  const { checker } = context;
  const builtIn = builtInOf(context, type);
  if (builtIn) {
    const { java, parts = [], arrivesAs } = builtIn;
    if (arrivesAs && site.fromJava) refuse(context, type, site, "which can only go to Java", `Use ${arrivesAs}.`);
    const given = typeArgumentsOf(checker, type);
    const typeArguments = parts.map((suffix, index) => javaTypeOf(context, given[index], inside(site, type, suffix)));
    if (java.name === MAP && site.fromJava && context.values === "json" && isKey(context, typeArguments[0])) {
      refuse(context, type, site, "but under json, such a map arrives as a plain object", "Use Record<string, T>.");
    }
    return parts.length > 0 ? classType(java.name, ...typeArguments) : java;
  }
  if (checker.isTupleType(type)) refuse(context, type, site, "and Java has no tuples", "Use an interface or an array.");
  if (isFromPlatform(context, type.symbol) && type.symbol.flags & (ts.SymbolFlags.Interface | ts.SymbolFlags.Class)) {
    refuse(context, type, site, "which has no Java form", `Use a string, an array or an interface, ${OPAQUE}.`);
  }
  if (type.getConstructSignatures().length > 0)
    refuse(context, type, site, "which is a constructor", `Use an instance, ${OPAQUE}.`);
  if (type.symbol?.flags & ts.SymbolFlags.Class) return peerTypeOf(context, type, site);

  const [index] = checker.getIndexInfosOfType(type);
  if (index) {
    const isDictionary = type.getProperties().length === 0 && index.keyType.flags & ts.TypeFlags.StringLike;
    if (context.values === "json" && !isDictionary) {
      refuse(
        context,
        type,
        site,
        "which is neither a map nor a record",
        "Use Record<string, T>, or an interface without an index.",
      );
    }
    if (context.values === "exact" && (site.fromJava || !isDictionary))
      refuse(context, type, site, "but Java's maps arrive as a Map", "Use Map or ReadonlyMap.");
    return classType(MAP, STRING, javaTypeOf(context, index.type, inside(site, type, "Value")));
  }
  const identity = identityOf(context, type, whole);
  if (type.getCallSignatures().length > 0) {
    if (!site.fromJava) return declaredTypeOf(context, identity, site, readCallback);
    const fix = 'Take AsJava<JavaObject, "java.util.function.Consumer<String>"> or the like, and call its method.';
    refuse(context, type, site, "but a Java lambda arrives as a live object and not as a function", fix);
  }
  if (!identity.symbol && type.getProperties().length === 0) {
    refuse(context, type, site, "which has no Java form", `Use an interface, ${OPAQUE}.`);
  }
  return declaredTypeOf(context, identity, site, readRecord);
}

function presentTypeOf(context: Context, members: ts.Type[], whole: ts.Type, site: Site): JavaType {
  const chosen = chosenTypeOf(members, site, context.values);
  if (chosen) return chosen;
  const type = members.length === 1 ? members[0] : context.checker.getNonNullableType(whole);
  const isEnum = members.length > 1 || type.flags & ts.TypeFlags.EnumLiteral;
  if (isEnum && members.every((member) => member.isStringLiteral())) {
    const identity = identityOf(context, type, whole);
    if (identity.symbol || (members.length > 1 && !site.inferred))
      return declaredTypeOf(context, identity, site, readEnum);
  }
  const scalar = scalarOf(members, context.values);
  if (scalar) return scalar;
  if (members.length > 1) {
    if (isTagged(context, members)) return declaredTypeOf(context, identityOf(context, type, whole), site, readSealed);
    const fix = "Use one type, only string literals, or object types that each have a string literal in `kind`.";
    refuse(context, type, site, "a union that Java cannot tell apart", fix);
  }

  // `T & {}` is how the compiler writes a T that is not null.
  const parts = type.isIntersection()
    ? type.types.filter((part) => context.checker.typeToString(part) !== "{}")
    : [type];
  if (parts.length === 1 && parts[0].flags & ts.TypeFlags.TypeParameter) {
    const isThis = parts[0].symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface);
    return isThis ? peerTypeOf(context, parts[0], site) : variableOf(context, parts[0], site);
  }
  if (parts.every((part) => part.flags & ts.TypeFlags.Object)) return objectTypeOf(context, type, whole, site);
  return refuse(context, type, site, "which has no Java form", `Use a concrete type, ${OPAQUE}.`);
}

/** The Java type that the runtime converts to and from this one. Its declaration goes into the catalogue. */
export function javaTypeOf(context: Context, type: ts.Type, site: Site): JavaType {
  const { checker } = context;
  if (type.flags & ts.TypeFlags.Any && type !== checker.getAnyType()) {
    throw problemAt(
      site,
      "has a type that the compiler cannot find",
      "Import it, or install the package that declares it.",
    );
  }
  if (type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) return nullable(OBJECT);
  if (site.within.length > DEEPEST) {
    // Going on to the next property, as after other problems, would take exponential time.
    const place = context.problems.placeOf(site.node);
    throw new Failure(
      `${place}: This type contains itself without end.\n  Let it refer to itself through an interface.`,
    );
  }

  const all = type.isUnion() ? type.types : [type];
  const members = all.filter((member) => !(member.flags & (ABSENT | ts.TypeFlags.Never)));
  if (members.length === 0) {
    if (site.allowsVoid) return VOID;
    refuse(context, type, site, "which has no value for Java to hold", "Remove it, or give it a type with values.");
  }
  const present = presentTypeOf(context, members, type, site);
  const absent = site.ignoresUndefined ? ts.TypeFlags.Null : ABSENT;
  return all.some((member) => member.flags & absent) ? nullable(present) : present;
}
