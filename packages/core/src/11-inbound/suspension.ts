import { hasRestParameter } from "../01-system/parameters";
import { Handle } from "../06-jni/handle";
import { type Known, knownStatic } from "../06-jni/known";
import type { Member } from "../07-reflection/members";
import type { Adapter, Shape } from "../08-values/shape";
import type { Handler } from "./plan";

const awaitIn: Known<unknown> = knownStatic(".async.Coroutines", "awaitIn", "(LObject;LObject;)LObject;");

/** Whether it is one of Kotlin's suspending functions, which take a Continuation last. */
export function suspends({ parameters, result }: Member): boolean {
  return parameters.at(-1)?.name === "kotlin.coroutines.Continuation" && result.name === "java.lang.Object";
}

/** What the handler of a suspending function has returned. A promise suspends the caller, and no thread waits. */
export class Suspension {
  readonly value: unknown;
  readonly element: Shape;
  readonly adapter: Adapter;

  constructor(value: unknown, element: Shape, continuation: Handle) {
    this.value = value;
    this.element = element;
    this.adapter = (future) => awaitIn.recipe(future, continuation);
  }

  /** The handler has kept the continuation, and returned COROUTINE_SUSPENDED. */
  get isByHandler(): boolean {
    return (
      Handle.is(this.value) && Handle.typeOf(this.value).name === "kotlin.coroutines.intrinsics.CoroutineSingletons"
    );
  }
}

/** The user's function behind a handler, how many parameters it has if it takes the Continuation, and the result's shape. */
export type Suspending = [written: unknown, count: number, element: Shape | undefined];

const withRest: WeakMap<object, boolean> = new WeakMap();

/** A function that names the Continuation among its parameters gets it, and does its own suspending. */
export function suspendingHandler(handler: Handler, describe: (receiver: never) => Suspending): Handler {
  return (...values) => {
    const [written, count, element] = describe(values[0]);
    if (!element || typeof written !== "function" || written.length >= count) return handler(...values);
    if (!withRest.has(written)) withRest.set(written, hasRestParameter(written));
    const value = handler(...(withRest.get(written) ? values : values.slice(0, -1)));
    return new Suspension(value, element, values[values.length - 1]);
  };
}
