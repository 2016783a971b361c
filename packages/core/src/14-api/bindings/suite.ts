import { describeValue } from "../../06-jni/describe-value";
import { type Binding, bindingsOn } from "./binding";

const contents: WeakMap<object, Binding[]> = new WeakMap();

/** A set of bindings, made by `suite`. */
export class Suite {
  declare private readonly brand: undefined;

  /**
   * Says that these handlers share no state between calls, so that with `tsjni.workers` any isolate may run them.
   * The instance natives of a `@javaClass` stay with their peers, in the first isolate. A class that implements an
   * interface gets an instance in each isolate.
   */
  stateless(): this {
    for (const binding of contents.get(this) ?? []) binding.stateless = true;
    return this;
  }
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

export function exportedBindings(module: object): Binding[] {
  const isPart = (value: object): boolean =>
    contents.has(value) || (typeof value === "function" && bindingsOn(value).length > 0);
  return bindingsIn(Object.values(module).filter(isPart));
}

/** Groups bindings, to be linked together or exported from a package. */
export function suite(...parts: SuitePart[]): Suite {
  const made = new Suite();
  contents.set(made, bindingsIn(parts));
  return made;
}
