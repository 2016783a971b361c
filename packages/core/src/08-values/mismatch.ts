import { describeValue } from "../06-jni/describe-value";

const LONGEST_PATH: number = 12;

/** A value does not fit its type. Each container that it passes on the way out adds a step to the path. */
export class Mismatch extends Error {
  readonly path: string[] = [];
  /** The path goes round a cycle after so many steps. */
  steps: number = Number.POSITIVE_INFINITY;

  static of(expected: string, value: unknown, advice: string = ""): Mismatch {
    return new Mismatch(`expected ${expected}, but got ${describeValue(value)}.${advice && ` ${advice}`}`);
  }
}

/** A value of Java's that TypeScript's type cannot hold. */
export class OutOfRange extends Mismatch {}

export function within(error: unknown, step: string): unknown {
  if (error instanceof Mismatch) error.path.push(step);
  return error;
}

/** The step to a map's key or value. */
export function stepTo(key: unknown, isKey: boolean = false): string {
  const text = typeof key === "string" ? JSON.stringify(key) : Object(key) === key ? "object" : String(key);
  return `[${isKey ? "key " : ""}${text}]`;
}

/** Makes the error that the user sees. Any other error passes through. */
export function explain(error: unknown, where: string): unknown {
  if (!(error instanceof Mismatch)) return error;
  const steps = [...error.path].reverse().slice(0, error.steps);
  const path = steps.slice(0, LONGEST_PATH).join("") + (steps.length > LONGEST_PATH ? "..." : "");
  return new (error instanceof OutOfRange ? RangeError : TypeError)(
    `${where}${path && `, at ${path}`}: ${error.message}`,
  );
}
