import { describeValue } from "../02-jni/describe-value";

const LONGEST_PATH: number = 12;

/** A value does not fit its Java type. Each container that it passes on the way out adds a step to the path. */
export class Mismatch extends Error {
  readonly path: string[] = [];

  static of(expected: string, value: unknown, advice: string = ""): Mismatch {
    return new Mismatch(`expected ${expected}, but got ${describeValue(value)}.${advice && ` ${advice}`}`);
  }
}

export function within(error: unknown, step: string): unknown {
  if (error instanceof Mismatch) error.path.push(step);
  return error;
}

/** Makes the error that the user sees. Any other error passes through. */
export function explain(error: unknown, where: string): unknown {
  if (!(error instanceof Mismatch)) return error;
  const steps = [...error.path].reverse();
  const path = steps.slice(0, LONGEST_PATH).join("") + (steps.length > LONGEST_PATH ? "..." : "");
  return new TypeError(`${where}${path && `, at ${path}`}: ${error.message}`);
}
