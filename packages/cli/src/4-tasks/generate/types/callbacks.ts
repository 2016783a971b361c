import type { CallbackDeclaration } from "../java/model";
import { erasureOf, isAlwaysConverted, VOID } from "../java/types";
import type { Context } from "../program/context";
import type { Heading } from "./declared";
import { readSignature } from "./signatures";
import { problemAt } from "./site";

/** A functional interface for a function that goes to Java. */
export function readCallback(context: Context, { head, type, site }: Heading): CallbackDeclaration {
  const [signature, ...overloads] = type.getCallSignatures();
  if (overloads.length > 0 || signature.typeParameters) {
    throw problemAt(
      site,
      "is an overloaded or generic function, which no Java lambda is",
      "Give it one plain signature.",
    );
  }
  const named = { name: "apply", isStatic: false };
  const read = readSignature(context, signature, { ...site, ...named, doc: head.doc && { ...head.doc, text: "" } });
  const live = read?.parameters.find((parameter) => !isAlwaysConverted(parameter.type));
  if (live) {
    const predicate = `takes ${live.name} as a ${erasureOf(live.type)}, which would arrive as a live object`;
    throw problemAt(site, predicate, "Take only primitives, strings and typed arrays, or use a class with @javaClass.");
  }
  // Without a method there are problems on record, and nothing is written.
  return { form: "callback", ...head, method: read ?? { ...named, typeParameters: [], parameters: [], result: VOID } };
}
