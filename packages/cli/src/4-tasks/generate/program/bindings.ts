import ts from "typescript";
import { isValues } from "../../../../../core/src/02-installation/values-setting";
import { parseTarget, type Target } from "../../../../../core/src/03-signatures/target";
import { hasTag } from "./comments";
import type { Context } from "./context";
import { Problem, type Problems } from "./problems";
import { API_FOLDER } from "./program";

interface Found {
  className: string;
  call: ts.CallExpression;
  /** The user's own Java defines the class. */
  exists: boolean;
  options?: ts.Expression;
}

export interface ClassBinding extends Found {
  node: ts.ClassLikeDeclaration;
  asPeer: boolean;
}

export interface FunctionBinding extends Found {
  target: Target;
  /** A static method, or an expression that gives a function. */
  handler: ts.MethodDeclaration | ts.Expression;
  /** The node that a doc comment would precede. */
  holder: ts.Node;
}

export interface Bindings {
  classes: ClassBinding[];
  exceptions: ClassBinding[];
  functions: FunctionBinding[];
}

function resolved(checker: ts.TypeChecker, node: ts.Node): ts.Symbol | undefined {
  const symbol = checker.getSymbolAtLocation(node);
  return symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

/** The export of "tsjni" that an expression names, however it was imported or renamed. */
function apiNameOf(checker: ts.TypeChecker, callee: ts.Expression, seen: Set<ts.Node> = new Set()): string | undefined {
  // Looking at a method would make the compiler work out the type of every receiver in the program.
  if (ts.isPropertyAccessExpression(callee) ? !callee.name.text.startsWith("java") : !ts.isIdentifier(callee)) return;
  const symbol = resolved(checker, callee);
  const declaration = symbol?.valueDeclaration;
  if (!declaration || seen.has(declaration)) return undefined;
  if (declaration.getSourceFile().fileName.startsWith(API_FOLDER)) return symbol.name;
  const value = ts.isVariableDeclaration(declaration) ? declaration.initializer : undefined;
  return value && apiNameOf(checker, value, seen.add(declaration));
}

function textOf(checker: ts.TypeChecker, node: ts.Expression, seen: ts.Node[] = []): string {
  const type = checker.getTypeAtLocation(node);
  if (type.isStringLiteral()) return type.value;
  const part = (inner: ts.Expression): string => textOf(checker, inner, [...seen, node]);
  if (ts.isTemplateExpression(node)) {
    return node.head.text + node.templateSpans.map((span) => part(span.expression) + span.literal.text).join("");
  }
  if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.PlusToken) {
    return part(node.left) + part(node.right);
  }
  const declaration = seen.includes(node) ? undefined : resolved(checker, node)?.valueDeclaration;
  if (declaration && ts.isVariableDeclaration(declaration) && declaration.parent.flags & ts.NodeFlags.Const) {
    if (declaration.initializer) return part(declaration.initializer);
  }
  const whole = seen[0] ?? node;
  throw new Problem(
    whole,
    `${whole.getText()} is known only when the code runs.`,
    "Use a string literal or a constant.",
  );
}

function isAsPeer(checker: ts.TypeChecker, options: ts.Expression | undefined): boolean {
  const property = options && checker.getTypeAtLocation(options).getProperty("asPeer");
  if (!property) return false;
  const declaration = property.valueDeclaration;
  const type =
    declaration && ts.isPropertyAssignment(declaration)
      ? checker.getTypeAtLocation(declaration.initializer)
      : checker.getTypeOfSymbol(property);
  if (type.flags & ts.TypeFlags.BooleanLiteral) return checker.typeToString(type) === "true";
  throw new Problem(options, "asPeer is known only when the code runs.", "Write true or false.");
}

/** What reads a binding: with its own `values`, if it has that option at this path in its options. */
export function contextFor(context: Context, { options }: Found, ...path: string[]): Context {
  const { checker } = context;
  let type = options && checker.getTypeAtLocation(options);
  for (const name of [...path, "values"]) {
    const property = type?.getProperty(name);
    const declaration = property?.valueDeclaration;
    type =
      declaration && ts.isPropertyAssignment(declaration)
        ? checker.getTypeAtLocation(declaration.initializer)
        : property && checker.getTypeOfSymbol(property);
  }
  if (!type) return context;
  if (type.isStringLiteral() && isValues(type.value)) return { ...context, values: type.value };
  throw new Problem(options as ts.Node, "values is known only when the code runs.", 'Write "exact" or "json".');
}

function readClass(checker: ts.TypeChecker, call: ts.CallExpression, api: string): ClassBinding {
  const node = call.parent.parent;
  if (!ts.isDecorator(call.parent) || !ts.isClassLike(node)) {
    throw new Problem(call, `This ${api} decorates no class.`, `Write @${api}(...) before the class.`);
  }
  const className = textOf(checker, call.arguments[0]);
  return {
    className,
    call,
    node,
    options: call.arguments[1],
    asPeer: isAsPeer(checker, call.arguments[1]),
    exists: hasTag(node, "javaExists"),
  };
}

function readFunction(checker: ts.TypeChecker, call: ts.CallExpression): FunctionBinding {
  const text = textOf(checker, call.arguments[0]);
  let target: Target;
  try {
    target = parseTarget(text);
  } catch (error) {
    throw new Problem(call, (error as Error).message.split("\n")[0], 'Write "pkg.Class::method".');
  }
  const found = { className: target.className.replaceAll("/", "."), call, target };
  if (ts.isDecorator(call.parent)) {
    const method = call.parent.parent;
    if (!ts.isMethodDeclaration(method) || !(ts.getCombinedModifierFlags(method) & ts.ModifierFlags.Static)) {
      throw new Problem(call, "@javaFunction belongs on a static method.", "For state per object, use @javaClass.");
    }
    const exists = hasTag(method, "javaExists") || hasTag(method.parent, "javaExists");
    return { ...found, options: call.arguments[1], handler: method, holder: method, exists };
  }
  const handler = call.arguments[1];
  if (!handler) throw new Problem(call, "This javaFunction has no handler.", "Write javaFunction(target, handler).");
  const holder = ts.findAncestor(call, ts.isStatement) ?? call;
  return { ...found, options: call.arguments[2], handler, holder, exists: hasTag(holder, "javaExists") };
}

export function findBindings(checker: ts.TypeChecker, files: ts.SourceFile[], problems: Problems): Bindings {
  const bindings: Bindings = { classes: [], exceptions: [], functions: [] };
  const read = (call: ts.CallExpression): void => {
    const api = apiNameOf(checker, call.expression);
    if (api === "javaClass") bindings.classes.push(readClass(checker, call, api));
    else if (api === "javaException") bindings.exceptions.push(readClass(checker, call, api));
    else if (api === "javaFunction") bindings.functions.push(readFunction(checker, call));
  };
  const visit = (node: ts.Node): void => {
    if (ts.isCallExpression(node) && node.arguments.length > 0) problems.attempt(() => read(node));
    node.forEachChild(visit);
  };
  files.forEach(visit);
  return bindings;
}
