import type { JavaObject } from "../14-api/typing/loose";

/** A Java exception in TypeScript. Thrown on, it reaches Java as the same Throwable. */
export class JavaException extends Error {
  /** The full name of the exception's class, which is also its `name`. */
  declare readonly className: string;
  declare readonly javaObject: JavaObject;
}
