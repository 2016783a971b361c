import type { Wire } from "../02-jni/addon";
import { Access, native } from "../02-jni/addon";
import type { Handle } from "../02-jni/handle";
import { type Known, knownStatic } from "../02-jni/known";
import type { JavaType } from "../03-reflection/java-type";
import { requireType } from "../03-reflection/lookup";
import { Modifier } from "../03-reflection/members";
import type { Library } from "../05-library/library";

export type ErrorClass = abstract new (...values: never[]) => Error;
type Factory = (message: string, cause: Handle | null) => Handle;

export const addCause: Known<void> = knownStatic(".Throwables", "addCause", "(LThrowable;LThrowable;)V");
const WITH_MESSAGE: string = "(Ljava/lang/String;)V";
const WITH_CAUSE: string = "(Ljava/lang/String;Ljava/lang/Throwable;)V";

/** By the prototype of the error class. Each looks its Java class up at the first use. */
const factories: WeakMap<object, () => Factory> = new WeakMap();
const errorClasses: WeakMap<JavaType, ErrorClass> = new WeakMap();

/** Gives a function that looks the Java class up, and throws if that is unfit. The first use does so otherwise. */
export function mapErrorClass(errorClass: ErrorClass, className: string, library: Library): () => unknown {
  let factory: Factory | undefined;
  const resolve = (): Factory => {
    factory ??= factoryOf(className, errorClass, library);
    return factory;
  };
  factories.set(errorClass.prototype, resolve);
  return resolve;
}

function constructorOf(type: JavaType, descriptor: string, codes: string): ((...values: Wire[]) => Handle) | undefined {
  if (!type.members("constructors").some((each) => each.descriptor === descriptor)) return undefined;
  let member: number | undefined;
  return (...values) => {
    // Looking a member up initialises its class, which must wait for the first use.
    member ??= native.member(type.handle, Access.new, "<init>", descriptor, codes, "H", true);
    return native.call(member, ...values) as Handle;
  };
}

function factoryOf(className: string, errorClass: ErrorClass, library: Library): Factory {
  const type = requireType(className, library.loader);
  if (!type.isA("java.lang.Throwable") || type.modifiers & Modifier.abstract) {
    throw new TypeError(`@javaException needs a Throwable class that is not abstract, and ${type.name} is none.`);
  }
  const [plain, caused] = [constructorOf(type, WITH_MESSAGE, "L"), constructorOf(type, WITH_CAUSE, "LL")];
  if (!plain && !caused)
    throw new TypeError(`${type.name} needs a constructor (String) or (String, Throwable) for @javaException.`);
  errorClasses.set(type, errorClass);
  return (message, cause) => {
    if (!plain || (caused && cause)) return caused?.(message, cause) as Handle;
    const throwable = plain(message);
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
