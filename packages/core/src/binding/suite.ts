import { describeValue } from "../values/mismatch";
import { type Binding, bindingsOn } from "./binding";

const contents: WeakMap<object, Binding[]> = new WeakMap();

/** A set of bindings, made by `suite`. */
export class Suite {
  declare private readonly brand: undefined;
}

/** A decorated class, a function given to `javaFunction`, or a suite. */
export type SuitePart = Suite | ((...values: never[]) => unknown) | (abstract new (...values: never[]) => unknown);

export function bindingsIn(parts: readonly SuitePart[]): Binding[] {
  const all = parts.flatMap((part) => {
    const found = contents.get(part) ?? (typeof part === "function" ? bindingsOn(part) : []);
    if (found.length > 0 || contents.has(part)) return found;
    const what = typeof part === "function" && part.name ? part.name : describeValue(part);
    throw new TypeError(`A suite takes suites, and classes and functions with bindings, but ${what} has none.`);
  });
  // Two suites may well share a third.
  return [...new Set(all)];
}

/** Groups bindings, to be linked together or exported from a package. */
export function suite(...parts: SuitePart[]): Suite {
  const made = new Suite();
  contents.set(made, bindingsIn(parts));
  return made;
}
