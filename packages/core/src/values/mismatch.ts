import { Handle, handleOf } from "../handles/handle";

const LONGEST_PATH: number = 12;
const LONGEST_TEXT: number = 40;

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

export function describeType(value: unknown): string {
  if (value === null) return "null";
  const handle = handleOf(value);
  if (handle) return Handle.typeOf(handle).sourceName;
  if (typeof value === "function") return `function of ${value.length} parameter${value.length === 1 ? "" : "s"}`;
  if (typeof value !== "object") return typeof value;
  if (Array.isArray(value)) return "array";
  const name: unknown = Object.getPrototypeOf(value)?.constructor?.name;
  return typeof name === "string" && name !== "" && name !== "Object" ? name : "object";
}

export function describeValue(value: unknown): string {
  switch (typeof value) {
    case "string":
      return `the string ${JSON.stringify(value.length > LONGEST_TEXT ? `${value.slice(0, LONGEST_TEXT)}...` : value)}`;
    case "number":
    case "boolean":
    case "bigint":
      return `the ${typeof value} ${value}`;
    case "undefined":
      return "undefined";
    default: {
      const type = describeType(value);
      return value === null ? type : `${/^[aeio]/i.test(type) ? "an" : "a"} ${type}`;
    }
  }
}
