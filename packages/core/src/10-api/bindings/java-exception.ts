import type { JavaExceptionDecorator } from "../../01-base/typing/loose";
import { currentLibrary } from "../../05-library/library";
import type { ErrorClass } from "../../06-errors/mapped";
import { mapErrorClass } from "../../06-errors/mapped";
import { declareCheck } from "./declarations";

/** Makes an `Error` subclass arrive in Java as the named exception class, and that class arrive as this one. */
export function javaException(className: string): JavaExceptionDecorator {
  const library = currentLibrary();
  return (errorClass: ErrorClass): void => declareCheck(library, mapErrorClass(errorClass, className, library));
}
