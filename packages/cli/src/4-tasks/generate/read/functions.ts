import type ts from "typescript";
import { PRIMITIVE_NAMES, parseMethodDescriptor } from "../../../../../core/src/03-signatures/descriptor";
import type { Target } from "../../../../../core/src/03-signatures/target";
import type { Method } from "../java/model";
import { isIdentifier, OBJECT_SIGNATURES, packageOf, pascalCase, simpleNameOf } from "../java/names";
import { erasureOf, type JavaType, primitive, VOID } from "../java/types";
import { contextFor, type FunctionBinding } from "../program/bindings";
import { commentOf } from "../program/comments";
import type { Context } from "../program/context";
import { Problem } from "../program/problems";
import { erasedSignatureOf, leastArityOf, readSignature } from "../types/signatures";
import { rootSite } from "../types/site";

const BY_CODE: Readonly<Record<string, string>> = { ...PRIMITIVE_NAMES, V: "void" };
/** What a target may declare in place of a type that TypeScript leaves open. */
const NARROWER: ReadonlyMap<string, readonly string[]> = new Map([
  ["double", ["byte", "short", "int", "float"]],
  ["String", ["char"]],
]);

function sourceNameOf(descriptor: string): string {
  if (descriptor.startsWith("[")) return `${sourceNameOf(descriptor.slice(1))}[]`;
  return BY_CODE[descriptor] ?? descriptor.slice(1, -1).replaceAll("/", ".");
}

/** The types that a target spells out, in any of its forms. */
function statedIn(target: Target): Pick<Target, "parameters" | "result"> {
  const parsed = target.descriptor === undefined ? undefined : parseMethodDescriptor(target.descriptor);
  return parsed ? { parameters: parsed.parameters.map(sourceNameOf), result: sourceNameOf(parsed.result) } : target;
}

function agree(type: JavaType, stated: string | undefined, what: string, call: ts.Node, { values }: Context): JavaType {
  if (stated === undefined) return type;
  const erasure = erasureOf(type);
  if (`.${erasure}`.endsWith(`.${stated.replace(/^java\.lang\./, "").replaceAll("$", ".")}`)) return type;
  if (stated === "void") return VOID;
  const isLong = values === "json" && erasure === "double" && stated === "long";
  if (!type.nullable && (isLong || NARROWER.get(erasure)?.includes(stated))) return primitive(stated);
  const fix = "Make the two agree. AsJava<T, Name> gives a TypeScript type another Java type.";
  throw new Problem(call, `The target has ${stated} for ${what}, but its TypeScript type gives ${erasure}.`, fix);
}

function signatureOf(context: Context, { handler, call }: FunctionBinding, arity: number | undefined): ts.Signature {
  const all = context.checker.getTypeAtLocation(handler).getCallSignatures();
  const fitting = all.filter(
    (each) => arity === undefined || (leastArityOf(context, each) <= arity && arity <= each.parameters.length),
  );
  if (fitting.length === 1) return fitting[0];
  if (all.length === 0) throw new Problem(call, "The handler's type is no function type.", "Declare its type.");
  if (fitting.length > 1) {
    const fix = "Bind a function with one signature, or use a static method of a @javaClass, which may have several.";
    throw new Problem(call, `The handler has ${fitting.length} overloads, and a target is one method.`, fix);
  }
  throw new Problem(call, `The handler cannot take the target's ${arity} parameters.`, "Make the two agree.");
}

export function isExact({ target }: FunctionBinding): boolean {
  return statedIn(target).parameters !== undefined;
}

/** The static native of one binding. Undefined if its types have problems, which are then on record. */
export function readFunction(context: Context, binding: FunctionBinding): Method | undefined {
  const { className, target, call, holder } = binding;
  const { name } = target;
  if (!isIdentifier(name)) {
    throw new Problem(call, `${JSON.stringify(name)} cannot name a Java method.`, "Choose another name in the target.");
  }
  const stated = statedIn(target);
  const arity = stated.parameters?.length;
  const owner = simpleNameOf(className);
  const site = rootSite(call, `${owner}.${name}`, owner + pascalCase(name), packageOf(className));
  const signature = signatureOf(context, binding, arity);
  const own = contextFor(context, binding);
  const read = readSignature(own, signature, { ...site, name, isStatic: true, arity, doc: commentOf(holder) });
  if (!read) return undefined;

  const parameters = read.parameters.map((parameter, index) => ({
    ...parameter,
    type: agree(parameter.type, stated.parameters?.[index], `parameter ${parameter.name}`, call, own),
  }));
  const method = { ...read, parameters, result: agree(read.result, stated.result, "the result", call, own) };
  if (OBJECT_SIGNATURES.includes(erasedSignatureOf(method))) {
    throw new Problem(
      call,
      `Every Java object has ${erasedSignatureOf(method)}.`,
      "Choose another name in the target.",
    );
  }
  return method;
}
