import ts from "typescript";
import type { Values } from "../../../../../core/src/02-installation/values-setting";
import { parseTypeExpression, type TypeExpression } from "../../../../../core/src/03-signatures/type-expression";
import { declaredFor, namesOf, type TypeText } from "../../../../../core/src/08-values/kind";
import { KINDS } from "../../../../../core/src/12-kinds/table";
import { isQualifiedName } from "../java/names";
import { arrayOf, classType, isPrimitiveName, type JavaType, primitive, STRING } from "../java/types";
import type { Context } from "../program/context";
import { problemAt, type Site } from "./site";

const MARK: string = "java:";
const SCALARS: readonly [ts.TypeFlags, JavaType, string][] = [
  [ts.TypeFlags.StringLike, STRING, "string"],
  [ts.TypeFlags.NumberLike, primitive("double"), "number"],
  [ts.TypeFlags.BigIntLike, primitive("long"), "bigint"],
  [ts.TypeFlags.BooleanLike, primitive("boolean"), "boolean"],
];

/** Which of TypeScript's primitives a Java type arrives as, if any. A box or a String may mark any type. */
function arrivalOf(name: string, values: Values): TypeText | undefined {
  const kind = name.startsWith("java.lang.") ? undefined : KINDS.find((each) => namesOf(each).includes(name));
  const arrives = kind && declaredFor(kind, name, values)?.arrives;
  return SCALARS.some((row) => row[2] === arrives) ? arrives : undefined;
}

/** Whether values of the Java type name the properties of an object under `json`. */
export function isKey(context: Context, type: JavaType): boolean {
  const isEnum = context.catalogue.declarations.some(({ name, form }) => name === type.name && form === "enum");
  return (
    isEnum ||
    /^java\.lang\.(?!Object|Boolean)|^(?!boolean)[a-z]+$/.test(type.name) ||
    arrivalOf(type.name, "json") !== undefined
  );
}

/** A brand, as in `string & { brand: "id" }`, changes nothing at run time. */
function scalarRowOf(members: readonly ts.Type[]): (typeof SCALARS)[number] | undefined {
  return SCALARS.find(([flags]) =>
    members.every((member) => (member.isIntersection() ? member.types : [member]).some((part) => part.flags & flags)),
  );
}

/** The one primitive or string that holds all these members of a union. */
export function scalarOf(members: readonly ts.Type[], values: Values): JavaType | undefined {
  const isIntConstant = (member: ts.Type): boolean =>
    (member.flags & ts.TypeFlags.EnumLiteral) !== 0 && member.isNumberLiteral() && (member.value | 0) === member.value;
  const [, type, name] = scalarRowOf(members) ?? [];
  // Under `json`, a long arrives as a number.
  if (name === "bigint" && values === "json") return classType("java.math.BigInteger");
  return members.every(isIntConstant) ? primitive("int") : type;
}

function markOf(type: ts.Type): string | undefined {
  // A marked `unknown` is the mark alone.
  const parts = type.isIntersection() ? type.types : [type];
  const mapped = parts.filter((part) => part.flags & ts.TypeFlags.Object);
  const names = mapped.flatMap((part) => part.getProperties()).filter(({ flags }) => flags & ts.SymbolFlags.Optional);
  return names.findLast(({ name }) => name.startsWith(MARK))?.name.slice(MARK.length);
}

function typeFrom({ name, arguments: typeArguments, dimensions }: TypeExpression): JavaType {
  const isPrimitive = isPrimitiveName(name) && name !== "void" && typeArguments.length === 0;
  if (!isPrimitive && !isQualifiedName(name)) throw new TypeError(`${name} is no name.`);
  let type = isPrimitive ? primitive(name) : classType(name, ...typeArguments.map(typeFrom));
  for (let i = 0; i < dimensions; i++) type = arrayOf(type);
  return type;
}

/** The type that `AsJava`, or an alias such as `Int`, chooses for all these members of a union. */
export function chosenTypeOf(members: readonly ts.Type[], site: Site, values: Values): JavaType | undefined {
  const [text, ...others] = members.map(markOf);
  if (text === undefined || others.some((other) => other !== text)) return undefined;
  const [arrival, given] = [arrivalOf(text, values), scalarRowOf(members)?.[2]];
  if (!arrival && given && site.fromJava && arrivalOf(text, "json") === given) {
    throw problemAt(
      site,
      `is declared as ${text}, which arrives as a ${given} only under json`,
      'Set "values": "json".',
    );
  }
  if (arrival && arrival !== given) {
    throw problemAt(
      site,
      `is declared as ${text}, which is a ${arrival} in TypeScript`,
      `Write AsJava<${arrival}, "${text}">.`,
    );
  }
  try {
    if (text.includes("?")) throw new TypeError("The parser would drop the wildcard.");
    return typeFrom(parseTypeExpression(text));
  } catch {
    const fix = 'Write a type without wildcards, such as "java.util.Deque<String>" or "pkg.Outer$Inner".';
    throw problemAt(site, `has ${JSON.stringify(text)} where AsJava needs a Java type`, fix);
  }
}
