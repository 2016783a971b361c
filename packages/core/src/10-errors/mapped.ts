import { perRuntime } from "../04-runtime/per-runtime";
import { Access, nativeCalls } from "../06-jni/addon/calls";
import type { Wire } from "../06-jni/addon/wire";
import { Mode } from "../06-jni/addon/wire";
import { Handle } from "../06-jni/handle";
import { type Known, knownStatic } from "../06-jni/known";
import type { JavaType } from "../07-reflection/java-type";
import { requireType } from "../07-reflection/lookup";
import { Modifier } from "../07-reflection/members";
import { currentLibrary } from "../09-library/libraries";
import type { Library } from "../09-library/library";
import { perLibrary } from "../09-library/library";

export type ErrorClass = abstract new (...values: never[]) => Error;
type Factory = (message: string, cause: Handle | null) => Handle;

export const addCause: Known<void> = knownStatic(".errors.Throwables", "addCause", "(LThrowable;LThrowable;)V");
const isFromJdk: Known<boolean> = knownStatic(".errors.Traces", "isFromJdk", "(LThrowable;)Z");
const WITH_MESSAGE: string = "(Ljava/lang/String;)V";
const WITH_CAUSE: string = "(Ljava/lang/String;Ljava/lang/Throwable;)V";

/** By the prototype of the error class. Each looks its Java class up at the first use. */
const factories: WeakMap<object, () => Factory> = new WeakMap();
/** By the Java class, and then by name, since a test file may declare its class again. */
const errorClassesOf: (library: Library) => WeakMap<JavaType, Map<string, ErrorClass>> = perLibrary(
  () => new WeakMap(),
);
/** The Java classes that any library has mapped. For all others, there is no need to find the calling library. */
const mappedTypes: () => { all?: WeakSet<JavaType> } = perRuntime(() => ({}));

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
    member ??= nativeCalls.member(type.handle, Access.new, "<init>", descriptor, codes, Mode.handle, true);
    return nativeCalls.call(member, ...values) as Handle;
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
  const byType = errorClassesOf(library);
  byType.set(type, (byType.get(type) ?? new Map()).set(errorClass.name, errorClass));
  mappedTypes().all = (mappedTypes().all ?? new WeakSet<JavaType>()).add(type);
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

/** The library to give `toError` for a failure that comes later, when the stack no longer tells. */
export function catchingLibrary(): Library | undefined {
  return mappedTypes().all ? currentLibrary() : undefined;
}

/**
 * The error class as which a library catches what Java has thrown, if one alone is mapped to its class. A class of the
 * JDK means many things, so it counts only where the application has thrown that very class.
 */
export function errorClassOf(throwable: Handle, given: Library | undefined): ErrorClass | undefined {
  const own = Handle.typeOf(throwable);
  let library = given;
  const { all } = mappedTypes();
  for (let type: JavaType | undefined = own; all && type; type = type.superclass) {
    if (!all.has(type)) continue;
    library ??= currentLibrary();
    const mapped = [...(errorClassesOf(library).get(type)?.values() ?? [])];
    if (mapped.length === 0) continue;
    const isMeant = !type.isFromJdk || (type === own && !isFromJdk(throwable));
    return isMeant && mapped.length === 1 ? mapped[0] : undefined;
  }
  return undefined;
}
