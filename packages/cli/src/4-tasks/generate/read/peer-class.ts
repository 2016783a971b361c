import ts from "typescript";
import type { Method, NativeClass } from "../java/model";
import { isObjectMethod, packageOf, pascalCase, simpleNameOf } from "../java/names";
import { type ClassBinding, contextFor } from "../program/bindings";
import { commentOf, hasTag } from "../program/comments";
import type { Context } from "../program/context";
import { Problem } from "../program/problems";
import { isFromPlatform } from "../types/built-ins";
import { typeParametersOf } from "../types/java-type";
import { addOverload, erasedSignatureOf, leastArityOf, readSignature } from "../types/signatures";
import { rootSite } from "../types/site";

function isHidden(node: ts.Declaration): boolean {
  const name = ts.getNameOfDeclaration(node);
  const isPrivate = name !== undefined && ts.isPrivateIdentifier(name);
  const flags = ts.getCombinedModifierFlags(node);
  return isPrivate || (flags & ts.ModifierFlags.NonPublicAccessibilityModifier) !== 0 || hasTag(node, "internal");
}

/** One Java overload for each number of arguments, so that TypeScript's own defaults apply to those left out. */
function overloadsOf(
  context: Context,
  binding: ClassBinding,
  signatures: readonly ts.Signature[],
  { name, isStatic }: Pick<Method, "name" | "isStatic">,
): Method[] {
  const { className, node: classNode } = binding;
  const methods: Method[] = [];
  const owner = simpleNameOf(className);
  for (const signature of signatures) {
    const node = signature.declaration ?? classNode;
    if (signature.declaration && isHidden(node)) continue;
    const hint = name === "constructor" ? owner : owner + pascalCase(name);
    const site = { ...rootSite(node, `${owner}.${name}`, hint, packageOf(className)), name, isStatic };
    const method = readSignature(contextFor(context, binding, "methods", name), signature, site);
    if (!method) continue;
    for (let arity = leastArityOf(context, signature); arity <= method.parameters.length; arity++) {
      const shorter = { ...method, parameters: method.parameters.slice(0, arity) };
      context.problems.attempt(() => addOverload(methods, shorter, node));
    }
  }
  return methods;
}

/** The public methods, inherited ones too. Other members that look callable get a warning. */
function methodSymbolsOf(context: Context, type: ts.Type, bound: ReadonlySet<ts.Node>): ts.Symbol[] {
  const { checker, problems } = context;
  return type.getProperties().filter((symbol) => {
    const nodes = symbol.declarations ?? [];
    const isSymbolKeyed = String(symbol.escapedName).startsWith("__@");
    if (isSymbolKeyed || nodes.every(isHidden) || nodes.some((node) => bound.has(node))) return false;
    // What a class inherits from EventEmitter, say, is not meant for Java.
    if (isFromPlatform(context, symbol)) return false;
    if (symbol.flags & ts.SymbolFlags.Method) return true;
    if (symbol.flags & ts.SymbolFlags.Accessor || checker.getTypeOfSymbol(symbol).getCallSignatures().length > 0) {
      problems.warn(
        nodes[0],
        `${symbol.name} is no method, so Java does not get it. Make it one, or tag it @internal.`,
      );
    }
    return false;
  });
}

/** The members still have their TypeScript names. `bound` has the methods that `@javaFunction` binds. */
export function readPeerClass(context: Context, binding: ClassBinding, bound: ReadonlySet<ts.Node>): NativeClass {
  const { checker } = context;
  const { className: name, node, asPeer } = binding;
  const { symbol } = checker.getTypeAtLocation(node);
  const [instance, statics] = [
    checker.getDeclaredTypeOfSymbol(symbol) as ts.InterfaceType,
    checker.getTypeOfSymbol(symbol),
  ];
  const methodsOf = (type: ts.Type, isStatic: boolean): Method[] =>
    methodSymbolsOf(context, type, bound).flatMap((method) => {
      const signatures = checker.getNonNullableType(checker.getTypeOfSymbol(method)).getCallSignatures();
      // Every peer has close(), whatever the TypeScript one returns.
      const isClose = (each: ts.Signature): boolean =>
        !isStatic && method.name === "close" && each.parameters.length === 0;
      return overloadsOf(
        context,
        binding,
        signatures.filter((each) => !isClose(each)),
        { name: method.name, isStatic },
      );
    });

  const doc = commentOf(node);
  const site = rootSite(node, simpleNameOf(name), simpleNameOf(name), packageOf(name));
  const typeParameters = typeParametersOf(context, instance.localTypeParameters ?? [], site, doc);
  const methods = [...methodsOf(statics, true), ...methodsOf(instance, false)]
    .filter((method) => method.isStatic || erasedSignatureOf(method) !== "close()")
    .map((method) => ({ ...method, overrides: isToString(method) }));

  const signatures = statics.getConstructSignatures();
  const hasState = instance.getProperties().length > 0 || signatures.some((each) => each.parameters.length > 0);
  const isInterface = hasTag(node, "javaInterface");
  const stray = isInterface && methods.find((method) => method.isStatic);
  if (stray)
    throw new Problem(
      node,
      `${stray.name} is static, and an interface has no static natives.`,
      "Make it an instance method, or tag it @internal.",
    );
  if (!asPeer && !hasState && !isInterface) return { form: "class", name, doc, typeParameters, methods };
  const isAbstract = ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Abstract;
  const constructors = overloadsOf(context, binding, isAbstract ? [] : signatures, {
    name: "constructor",
    isStatic: false,
  });
  const close = commentOf(instance.getProperty("close")?.valueDeclaration);
  return { form: "class", name, doc, typeParameters, methods, isInterface, peer: { constructors, close, asPeer } };
}

function isToString(method: Method): boolean {
  return !method.isStatic && erasedSignatureOf(method) === "toString()" && method.result.name === "java.lang.String";
}

/** Whether Java has another use for the method's name. Static and instance methods share their names there. */
export function clashesIn({ methods, peer, isInterface }: NativeClass, method: Method): boolean {
  if (isInterface && method.name === "create") return true;
  if (isObjectMethod(method.name)) return !method.overrides;
  if (!method.isStatic) return false;
  const instanceNames = [
    ...methods.filter((each) => !each.isStatic).map((each) => each.name),
    ...(peer ? ["close"] : []),
  ];
  return instanceNames.includes(method.name);
}
