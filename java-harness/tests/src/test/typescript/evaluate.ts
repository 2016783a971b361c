import { runInThisContext } from "node:vm";

/** Lets a Java test spell the value that TypeScript returns, beside what it expects of it. */
export function evaluate(expression: string): unknown {
  return runInThisContext(`(${expression})`);
}
