import { perRuntime } from "../../04-runtime/per-runtime";
import { nativeLock } from "../../06-jni/addon/lock";
import { Handle } from "../../06-jni/handle";
import { type Known, knownStatic } from "../../06-jni/known";
import { requireHandle } from "../../07-reflection/lookup";
import { isThenable } from "../../08-values/forms";
import { internalCallback } from "../../11-inbound/callbacks";
import { callInBackground } from "../../13-outbound/calls/jobs";
import { outcomeOf, type PreparedCall, preparerOf } from "../../13-outbound/calls/method";
import { importedType } from "../../13-outbound/classes/java-class";
import type { InBackground } from "../typing/background";

const runSoon: Known<void> = knownStatic(".background.Background", "notifySoon", "(LRunnable;)V");
const nothing: () => Handle = perRuntime(() => internalCallback("java.lang.Runnable", () => {}));

/** The ticks and microtasks that are queued behind the running one must not wait for it. Any call runs them. */
function passOnWaitingTasks(): void {
  runSoon(nothing());
}

/**
 * Runs `body` on this thread. During each Java call in it, other threads may run TypeScript.
 * So state that they share can change across those calls, as it can across an `await`.
 */
export function blocking<T>(body: () => T): T {
  if (typeof body !== "function") throw new TypeError("blocking needs a function: blocking(() => thread.join()).");
  if (nativeLock.hasTasksWaiting()) passOnWaitingTasks();
  const result = nativeLock.releasing(body);
  if (!Handle.is(result) && isThenable(result)) {
    throw new TypeError("blocking needs a synchronous function. For asynchronous code, use await inBackground(...).");
  }
  return result;
}

/** The methods of a Java object or class as async functions. `finish` gets each call, and a promise of its result. */
export function backgroundMethodsOf(
  target: object,
  caller: string,
  finish: (call: PreparedCall, result: Promise<unknown>) => Promise<unknown>,
): unknown {
  const receiver = importedType(target) ? target : requireHandle(target, caller);
  return new Proxy(Object.create(null), {
    get(_target, key): unknown {
      if (typeof key === "symbol" || key === "then") return undefined;
      const prepare = preparerOf(Reflect.get(receiver, key));
      if (!prepare) throw new TypeError(`${caller} can call only Java methods, and "${key}" is none.`);
      return async (...values: unknown[]): Promise<unknown> => {
        const call = prepare(receiver, values);
        return finish(
          call,
          outcomeOf(call, () => callInBackground(call.overload.number(call.access), call.wires)),
        );
      };
    },
  });
}

/** The methods of a Java object or class, each of which runs on a Java thread of its own and gives a promise. */
export function inBackground<T extends object>(target: T): InBackground<T> {
  return backgroundMethodsOf(target, "inBackground", (_call, result) => result) as InBackground<T>;
}
