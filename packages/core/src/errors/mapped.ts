import { currentLibrary, type Library } from "../binding/library";
import { Overload } from "../call/overload";
import type { Handle } from "../handles/handle";
import type { JavaType } from "../handles/java-type";
import { requireType } from "../handles/lookup";
import { Modifier } from "../handles/reflection";
import { Access } from "../native/addon";
import { type Known, knownStatic } from "../native/known";
import type { JavaExceptionDecorator } from "../typing/api";

type ErrorClass = abstract new (...values: never[]) => Error;
type Factory = (message: string, cause: Handle | null) => Handle;

export const addCause: Known<void> = knownStatic(".Throwables", "addCause", "(LThrowable;LThrowable;)V");
const WITH_MESSAGE: string = "(Ljava/lang/String;)V";
const WITH_CAUSE: string = "(Ljava/lang/String;Ljava/lang/Throwable;)V";

/** By the prototype of the error class. Each looks its Java class up at the first use. */
const factories: WeakMap<object, () => Factory> = new WeakMap();
const errorClasses: WeakMap<JavaType, ErrorClass> = new WeakMap();

/** Makes an `Error` subclass arrive in Java as the named exception class, and that class arrive as this one. */
export function javaException(className: string): JavaExceptionDecorator {
  const library = currentLibrary();
  return (errorClass: ErrorClass): void => {
    let factory: Factory | undefined;
    const resolve = (): Factory => {
      factory ??= factoryOf(className, errorClass, library);
      return factory;
    };
    factories.set(errorClass.prototype, resolve);
    library.declareCheck(resolve);
  };
}

function factoryOf(className: string, errorClass: ErrorClass, library: Library): Factory {
  const type = requireType(className, library.loader);
  if (!type.isA("java.lang.Throwable") || type.modifiers & Modifier.abstract) {
    throw new TypeError(`@javaException needs a Throwable class that is not abstract, and ${type.name} is none.`);
  }
  const [plain, caused] = [WITH_MESSAGE, WITH_CAUSE].map((descriptor) => {
    const member = type.members("constructors").find((each) => each.descriptor === descriptor);
    return member && new Overload(type, member);
  });
  if (!plain && !caused)
    throw new TypeError(`${type.name} needs a constructor (String) or (String, Throwable) for @javaException.`);
  errorClasses.set(type, errorClass);
  return (message, cause) => {
    if (!plain || (caused && cause)) return caused?.run(Access.new, [message, cause]) as Handle;
    const throwable = plain.run(Access.new, [message]) as Handle;
    if (cause) addCause(throwable, cause);
    return throwable;
  };
}

/** Undefined if neither the error's class nor a superclass is mapped. */
export function createMapped(error: Error, message: string, cause: Handle | null): Handle | undefined {
  for (let prototype = Object.getPrototypeOf(error); prototype; prototype = Object.getPrototypeOf(prototype)) {
    const resolve = factories.get(prototype);
    if (resolve) return resolve()(message, cause);
  }
  return undefined;
}

export function errorClassOf(type: JavaType | undefined): ErrorClass | undefined {
  return type && (errorClasses.get(type) ?? errorClassOf(type.superclass));
}
