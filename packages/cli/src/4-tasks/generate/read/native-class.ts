import ts from "typescript";
import type { Method, NativeClass } from "../java/model";
import { nameMembers } from "../java/names";
import type { ClassBinding, FunctionBinding } from "../program/bindings";
import { commentOf } from "../program/comments";
import type { Context } from "../program/context";
import { Problem } from "../program/problems";
import { erasedSignatureOf } from "../types/signatures";
import { isExact, readFunction } from "./functions";
import { clashesIn, readPeerClass } from "./peer-class";

/** All that is bound to one Java class. */
export interface ClassParts {
  name: string;
  peer: ClassBinding | undefined;
  functions: FunctionBinding[];
}

function requireOwnSignature(method: Method, binding: FunctionBinding, others: Method[], { peer }: NativeClass): void {
  const signature = erasedSignatureOf(method);
  const taken = [...others.map(erasedSignatureOf), ...(peer ? ["close()"] : [])];
  if (method.name === "constructor" || taken.includes(signature)) {
    const fix = "Choose another name in the target.";
    throw new Problem(binding.call, `${binding.className} already has ${signature}.`, fix);
  }
  if (!isExact(binding) && taken.some((other) => other.startsWith(`${method.name}(`))) {
    const fix = `Name this one in full: "${binding.className}::${signature}".`;
    throw new Problem(binding.call, `${binding.className} has several natives "${method.name}".`, fix);
  }
}

/** `bound` has the methods that `@javaFunction` binds, to this class or another. */
export function readNativeClass(context: Context, parts: ClassParts, bound: ReadonlySet<ts.Node>): NativeClass {
  const { problems } = context;
  const { name, peer, functions } = parts;
  const holder = functions.map(({ handler }) => handler).find(ts.isMethodDeclaration)?.parent;
  const base: NativeClass = peer
    ? readPeerClass(context, peer, bound)
    : { form: "class", name, doc: commentOf(holder), typeParameters: [], methods: [] };
  if (base.isInterface && functions.length > 0)
    throw new Problem(
      functions[0].call,
      `${name} is an interface, which has no natives.`,
      "Name another class in the target.",
    );
  const { members, escapedNames } = nameMembers(base.methods, (method) => clashesIn(base, method));

  const read = functions.flatMap((binding) => {
    const [method] = problems.attempt(() => readFunction(context, binding));
    return method ? [{ binding, method }] : [];
  });
  const methods = [...members, ...read.map(({ method }) => method)];
  for (const { binding, method } of read) {
    const others = methods.filter((other) => other !== method);
    problems.attempt(() => requireOwnSignature(method, binding, others, base));
  }
  return { ...base, methods, escapedNames };
}
