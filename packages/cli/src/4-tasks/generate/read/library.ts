import ts from "typescript";
import type { Values } from "../../../../../core/src/02-installation/values-setting";
import { Failure } from "../../../1-base/failure";
import type { Declaration, ExceptionDeclaration } from "../java/model";
import { classType } from "../java/types";
import { type Bindings, type ClassBinding, findBindings } from "../program/bindings";
import { Catalogue } from "../program/catalogue";
import { commentOf } from "../program/comments";
import type { Context } from "../program/context";
import { Problems } from "../program/problems";
import { createProgram, loadedFiles } from "../program/program";
import { aliasIndexOf } from "../types/identity";
import { type ClassParts, readNativeClass } from "./native-class";

const RENAME: string = "Give one of the two another name.";

/** Every name is claimed before any type is read, so that a record gives way to a class. */
function claimClasses({ catalogue, problems }: Context, { classes, functions }: Bindings): ClassParts[] {
  const existing = new Set([...classes, ...functions].filter(({ exists }) => exists).map(({ className }) => className));
  const byName = new Map<string, ClassParts>();
  for (const binding of [...classes, ...functions].filter(({ className }) => !existing.has(className))) {
    const { className: name, call } = binding;
    problems.attempt(() => {
      const peer = "asPeer" in binding ? binding : undefined;
      if (peer || !byName.has(name)) {
        catalogue.claim(name, call, RENAME);
        byName.set(name, { name, peer, functions: [] });
      }
      if ("target" in binding) byName.get(name)?.functions.push(binding);
    });
  }
  return [...byName.values()];
}

function readException({ checker }: Context, binding: ClassBinding, generated: ClassBinding[]): ExceptionDeclaration {
  const nearest = (type: ts.Type): ClassBinding | undefined => {
    const base = type.getBaseTypes()?.[0];
    return base && (generated.find(({ node }) => node === base.symbol?.valueDeclaration) ?? nearest(base));
  };
  // The JVM does not declare what a native throws, so Java could not catch a checked exception.
  const superclass = classType(
    nearest(checker.getTypeAtLocation(binding.node))?.className ?? "java.lang.RuntimeException",
  );
  return { form: "exception", name: binding.className, doc: commentOf(binding.node), typeParameters: [], superclass };
}

/** Reads the Java side from the entry and its imports, or throws with every problem that it finds. */
export function readLibrary(
  entry: string,
  cwd: string,
  values: Values,
): { declarations: Declaration[]; warnings: string[] } {
  const problems = new Problems(cwd);
  const program = createProgram(entry, problems);
  const checker = program.getTypeChecker();
  const bindings = findBindings(checker, loadedFiles(program, entry, problems), problems);
  if (Object.values(bindings).flat().length === 0) {
    problems.throwIfAny();
    throw new Failure(`${entry} and its imports declare no binding. Add @javaClass or @javaFunction from "tsjni".`);
  }

  const catalogue = new Catalogue(problems);
  const peers = new Map<ts.Node, ClassBinding>(bindings.classes.map((binding) => [binding.node, binding]));
  const context: Context = {
    values,
    program,
    checker,
    problems,
    catalogue,
    peers,
    names: new Map(),
    readUnder: new Map(),
    aliasOf: aliasIndexOf(program),
  };
  const exceptions = bindings.exceptions.filter(({ exists, className }) => !exists && !/^javax?\./.test(className));
  for (const binding of exceptions) {
    problems.attempt(() => catalogue.claim(binding.className, binding.call, RENAME));
    catalogue.declarations.push(readException(context, binding, exceptions));
  }
  const bound = new Set<ts.Node>(bindings.functions.map(({ handler }) => handler).filter(ts.isMethodDeclaration));
  for (const parts of claimClasses(context, bindings)) {
    catalogue.declarations.push(...problems.attempt(() => readNativeClass(context, parts, bound)));
  }
  problems.throwIfAny();
  return { declarations: catalogue.declarations, warnings: [...problems.warnings] };
}
