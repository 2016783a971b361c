import { inspect, types } from "node:util";
import { attempt } from "../01-system/attempt";
import { stackOf } from "../05-stack/frames";
import { requireStackRoom } from "../05-stack/stack-room";
import type { FailureHandler } from "../06-jni/addon/bindings";
import { Stop } from "../06-jni/addon/bindings";
import { Mode } from "../06-jni/addon/wire";
import { type Handle, handleOf } from "../06-jni/handle";
import { type Known, knownConstructor, knownMethod, knownStatic } from "../06-jni/known";
import { attach } from "../06-jni/memory/pressure";
import { Existing, takesPrivateFields } from "../06-jni/private-fields";
import { knownType } from "../07-reflection/java-type";
import { currentLibrary } from "../09-library/libraries";
import type { Library } from "../09-library/library";
import { addCause, createMapped } from "./mapped";
import { Thrown } from "./to-error";
import { mergeStack } from "./traces";

const THROWABLES: string = ".errors.Throwables";
const typeScript: Known<Handle> = knownStatic(
  THROWABLES,
  "typeScript",
  "(LClassLoader;LString;LString;)LThrowable;",
  Mode.handle,
);
const timeout: Known<Handle> = knownStatic(THROWABLES, "timeout", "(LClassLoader;LString;)LThrowable;", Mode.handle);
const outOfMemory: Known<Handle> = knownConstructor("java.lang.OutOfMemoryError", "(LString;)V");
export const illegalState: Known<Handle> = knownConstructor("java.lang.IllegalStateException", "(LString;)V");
const suppress: Known<void> = knownMethod("java.lang.Throwable", "addSuppressed", "(LThrowable;)V");

const LONGEST_CAUSE_CHAIN: number = 32;
const MOST_SUPPRESSED: number = 32;

/** An object that has gone to Java as a Throwable, and goes as the same one for as long as that lives. */
class Crossed extends Existing {
  static readonly #others: WeakMap<object, Thrown> = new WeakMap();
  #thrown: Thrown | undefined;

  static thrownOf(value: object): Thrown | undefined {
    return #thrown in value ? value.#thrown : Crossed.#others.get(value);
  }

  static set(value: object, thrown: Thrown): void {
    if (#thrown in value) value.#thrown = thrown;
    else if (takesPrivateFields(value)) new Crossed(value).#thrown = thrown;
    else Crossed.#others.set(value, thrown);
  }
}

function isError(value: unknown): value is Error {
  return types.isNativeError(value) || attempt(() => value instanceof Error) === true;
}

function textOf(value: unknown): string {
  if (typeof value === "string") return value;
  const read = (): string => (isError(value) ? String(value.message) : inspect(value, { breakLength: Infinity }));
  return attempt(read) ?? "a value that cannot be shown";
}

/** What Java catches for a thrown value. `onCallersStack` is false for a promise's failure and a timer's. */
export function toThrowable(
  value: unknown,
  library: Library = currentLibrary(),
  onCallersStack = true,
  depth = 0,
): Handle {
  const own = attempt(() => handleOf(value));
  if (own && knownType("java.lang.Throwable").isInstance(own)) return own;
  const isObject = Object(value) === value;
  const known = isObject && Crossed.thrownOf(value as object)?.owner;
  if (known) return known;

  requireStackRoom();
  const error = isError(value) ? value : undefined;
  const name = error && (attempt(() => String(error.name)) ?? "Error");
  const cause = depth < LONGEST_CAUSE_CHAIN ? attempt(() => error?.cause) : undefined;
  const javaCause = cause === undefined || cause === value ? null : toThrowable(cause, library, false, depth + 1);
  const besides: unknown[] =
    attempt(() => (error instanceof AggregateError ? [...error.errors].slice(0, MOST_SUPPRESSED) : [])) ?? [];
  let mapped: Handle | undefined;
  try {
    mapped = error && createMapped(error, textOf(error), javaCause);
  } catch (failure) {
    besides.push(failure);
  }
  const throwable = mapped ?? typeScript(library.loader, name, textOf(value));
  if (javaCause && !mapped) addCause(throwable, javaCause);
  for (const other of depth === 0 ? besides : [])
    attempt(() => suppress(throwable, toThrowable(other, library, false, 1)));
  attempt(() => mergeStack(throwable, stackOf(error), onCallersStack));
  const thrown = new Thrown(throwable, value);
  attach(throwable, thrown, library.tenure.id);
  if (isObject) Crossed.set(value as object, thrown);
  return throwable;
}

export function timedOut(what: string, limit: number, library: Library): Handle {
  return timeout(library.loader, timeoutMessage(what, limit));
}

export function timeoutMessage(what: string, limit: number): string {
  return `${what} did not finish within its time limit of ${limit} ms.`;
}

/** For a promise that only stopped code could have settled. */
export function orphaned(what: string, stop: Stop, library: Library): Handle {
  const lost = `${what} can never arrive, because the TypeScript that it waited for`;
  if (stop === Stop.heap) return heapExhausted(lost);
  return timeout(library.loader, `${lost} ran past a time limit, and was stopped.`);
}

export function heapExhausted(what: string): Handle {
  return outOfMemory(`${what} filled the JavaScript heap, and was stopped. If it needs more, raise tsjni.heap.`);
}

export function failureHandler(what: () => string, limit: number, library: () => Library): FailureHandler {
  return (error, stop) => {
    if (stop === Stop.heap) return heapExhausted(what());
    if (stop === Stop.timeout && limit === 0)
      return timeout(library().loader, `${what()} ran past its caller's time limit.`);
    return stop === Stop.timeout ? timedOut(what(), limit, library()) : toThrowable(error, library());
  };
}
