// Checks that node:assert lacks. Each shows both sides when it fails, which `assert.ok` cannot.
import { inspect } from "node:util";

function fail(actual: unknown, relation: string, ...expected: unknown[]): never {
  const show = (value: unknown) => inspect(value, { depth: 6 });
  throw new Error(`Expected ${relation} ${expected.map(show).join(" or ")}, but got ${show(actual)}`);
}

/** Of any one of the classes. */
export function assertInstance(actual: unknown, ...classes) {
  if (!classes.some((each) => actual instanceof each)) fail(actual, "an instance of", ...classes);
}

export function assertNoInstance(actual: unknown, type) {
  if (actual instanceof type) fail(actual, "no instance of", type);
}

/** By the first's own method `equals`, as Java's objects and Node's buffers have it. */
export function assertEquals(actual, expected: unknown) {
  if (actual.equals(expected) !== true) fail(actual, "an object that equals", expected);
}

export function assertAtMost(actual: number, most: number) {
  if (!(actual <= most)) fail(actual, "at most", most);
}

export function assertAtLeast(actual: number, least: number) {
  if (!(actual >= least)) fail(actual, "at least", least);
}
