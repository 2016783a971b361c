import { type AnyNode, type CallExpression, parse } from "acorn";
import { attempt } from "../../../../core/src/01-system/attempt";

/** esbuild's helper for `keepNames`. It renames whatever else has that name. */
const HELPER: RegExp = /^var __name = \(target, value\) => __defProp\d*\(target, "name", /m;

type Span = [start: number, end: number];

/** The helper's call, if this is one that gives that name. */
function namingAs(name: unknown, node: AnyNode | null | undefined): CallExpression | undefined {
  if (node?.type !== "CallExpression" || node.callee.type !== "Identifier" || node.callee.name !== "__name") return;
  const [, given] = node.arguments;
  return given?.type === "Literal" && given.value === name ? node : undefined;
}

/** For `place = __name(() => {}, "place")`, and the same in an object literal. */
function aroundFunction(place: AnyNode, value: AnyNode | null | undefined): Span[] {
  const call = place.type === "Identifier" && place.name !== "__proto__" ? namingAs(place.name, value) : undefined;
  const inner = call?.arguments[0];
  const isAnonymous = inner?.type === "ArrowFunctionExpression" || (inner?.type === "FunctionExpression" && !inner.id);
  if (!call || !isAnonymous) return [];
  return [
    [call.start, inner.start],
    [inner.end, call.end],
  ];
}

/** For `function f() {} __name(f, "f");`. */
function afterDeclaration(declaration: AnyNode | undefined, statement: AnyNode): Span[] {
  if (declaration?.type !== "FunctionDeclaration" || statement.type !== "ExpressionStatement") return [];
  const call = namingAs(declaration.id?.name, statement.expression);
  const target = call?.arguments[0];
  return call && target?.type === "Identifier" && target.name === declaration.id?.name ? [[call.start, call.end]] : [];
}

function needlessIn(node: AnyNode): Span[] | undefined {
  if (node.type === "VariableDeclarator") return aroundFunction(node.id, node.init);
  if (node.type === "Property" && !node.computed) return aroundFunction(node.key, node.value);
  if (node.type === "AssignmentPattern" || node.type === "AssignmentExpression")
    return aroundFunction(node.left, node.right);
  if (node.type !== "BlockStatement" && node.type !== "Program") return undefined;
  return node.body.flatMap((statement, index) => afterDeclaration(node.body[index - 1], statement));
}

function needlessBelow(root: AnyNode): Span[] {
  const [spans, open]: [Span[], object[]] = [[], [root]];
  for (let part = open.pop(); part; part = open.pop()) {
    for (const span of needlessIn(part as AnyNode) ?? []) spans.push(span);
    for (const child of Object.values(part)) if (typeof child === "object" && child !== null) open.push(child);
  }
  return spans.sort(([left], [right]) => left - right);
}

/**
 * A bundle may rename a function, so esbuild sets the name of each one, every time that it is made. That takes longer
 * than most closures run. This blanks it wherever the language gives the same name, and so leaves the source map right.
 */
export function withOwnNames(bundle: string): string {
  const program = HELPER.test(bundle) && attempt(() => parse(bundle, { ecmaVersion: "latest", sourceType: "module" }));
  let [text, done] = ["", 0];
  for (const [start, end] of program ? needlessBelow(program) : []) {
    text += bundle.slice(done, start) + bundle.slice(start, end).replace(/[^\n]/g, " ");
    done = end;
  }
  return text + bundle.slice(done);
}
