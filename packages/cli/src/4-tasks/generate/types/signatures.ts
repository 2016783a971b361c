import ts from "typescript";
import type { Doc, Method, Variable } from "../java/model";
import { freeName, pascalCase } from "../java/names";
import { erasureOf, VOID } from "../java/types";
import { commentOf } from "../program/comments";
import type { Context } from "../program/context";
import { Problem } from "../program/problems";
import { javaTypeOf, typeParametersOf } from "./java-type";
import { problemAt, type Site } from "./site";

export interface SignatureSite extends Site {
  name: string;
  isStatic: boolean;
  /** Stands in for the signature's own comment. */
  doc?: Doc;
  /** Reads only so many parameters. */
  arity?: number;
}

function declarationOf(parameter: ts.Symbol): ts.ParameterDeclaration | undefined {
  const node = parameter.valueDeclaration;
  return node && ts.isParameter(node) ? node : undefined;
}

/** How many parameters a caller must give. */
export function leastArityOf({ checker }: Context, signature: ts.Signature): number {
  const last = signature.parameters
    .map(declarationOf)
    .findLastIndex((node) => !node || !(checker.isOptionalParameter(node) || node.dotDotDotToken));
  return last + 1;
}

function readParameter(context: Context, symbol: ts.Symbol, name: string, owner: Site): Variable {
  const { checker } = context;
  const node = declarationOf(symbol);
  const site: Site = {
    ...owner,
    node: node && !node.getSourceFile().isDeclarationFile ? node : owner.node,
    what: `Parameter ${name} of ${owner.what}`,
    hint: owner.hint + pascalCase(name),
    fromJava: true,
    // Leaving out an argument is another overload, so `?` alone does not let in null.
    ignoresUndefined: node !== undefined && checker.isOptionalParameter(node),
  };
  const type = checker.getTypeOfSymbol(symbol);
  if (node?.dotDotDotToken) throw problemAt(site, "is a rest parameter, but Java passes one array", "Take an array.");
  if (node && !node.type && type.flags & ts.TypeFlags.Any) throw problemAt(site, "has no type", "Declare one.");
  return { name, type: javaTypeOf(context, type, site) };
}

function readResult(context: Context, signature: ts.Signature, owner: Site): Method["result"] {
  const node = signature.declaration;
  return javaTypeOf(context, signature.getReturnType(), {
    ...owner,
    node: node?.type && !node.getSourceFile().isDeclarationFile ? node.type : owner.node,
    what: `The result of ${owner.what}`,
    hint: `${owner.hint}Result`,
    fromJava: false,
    allowsVoid: true,
    inferred: !node?.type,
  });
}

/** Undefined if the signature has a problem, which is then on record. */
export function readSignature(context: Context, signature: ts.Signature, site: SignatureSite): Method | undefined {
  const { problems } = context;
  const { name, isStatic, arity, doc = commentOf(signature.declaration) } = site;
  const isConstructor = name === "constructor";
  const symbols = signature.parameters.slice(0, arity);
  const taken = new Set<string>();
  const parameters = symbols.flatMap((symbol, index) => {
    const node = declarationOf(symbol);
    const javaName = freeName(node && !ts.isIdentifier(node.name) ? `argument${index + 1}` : symbol.name, taken);
    taken.add(javaName);
    const text = doc?.parameters.get(symbol.name) ?? commentOf(node)?.text;
    return problems.attempt(() => ({ ...readParameter(context, symbol, javaName, site), text }));
  });
  // Those of a constructor are its class's.
  const variables = isConstructor ? [] : (signature.typeParameters ?? []);
  const [typeParameters] = problems.attempt(() => typeParametersOf(context, variables, site, doc));
  const [result] = isConstructor ? [VOID] : problems.attempt(() => readResult(context, signature, site));
  if (!typeParameters || !result || parameters.length < symbols.length) return undefined;
  return { name, doc, isStatic, typeParameters, parameters, result };
}

export function erasedSignatureOf({ name, parameters }: Method): string {
  return `${name}(${parameters.map(({ type }) => erasureOf(type)).join(",")})`;
}

/** Adds an overload, unless the same one is there. Java tells overloads apart only by their erased parameters. */
export function addOverload(methods: Method[], method: Method, node: ts.Node): void {
  const signature = erasedSignatureOf(method);
  const rival = methods.find((other) => other.isStatic === method.isStatic && erasedSignatureOf(other) === signature);
  const typesOf = ({ parameters, result }: Method): string =>
    JSON.stringify([parameters.map(({ type }) => type), result]);
  if (!rival) methods.push(method);
  else if (typesOf(rival) !== typesOf(method)) {
    throw new Problem(node, `Two overloads are both ${signature} to Java.`, "Give one of them another name.");
  }
}
