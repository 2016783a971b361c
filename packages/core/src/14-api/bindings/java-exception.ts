import { currentLibrary } from "../../09-library/libraries";
import type { ErrorClass } from "../../10-errors/mapped";
import { mapErrorClass } from "../../10-errors/mapped";
import type { JavaExceptionDecorator } from "../typing/loose";
import { declareLookup } from "./declarations";

/** Makes an `Error` subclass arrive in Java as the named exception class, and that class arrive as this one. */
export function javaException(className: string): JavaExceptionDecorator {
  const library = currentLibrary();
  return (errorClass: ErrorClass): void => declareLookup(library, mapErrorClass(errorClass, className, library));
}
