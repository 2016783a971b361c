import { syncBuiltinESMExports } from "node:module";
import timers from "node:timers";
import { lacks } from "../../04-runtime/internals/findings";
import { nativeLoop } from "../../06-jni/addon/loop";

type Callback = (this: unknown, ...values: unknown[]) => void;
/** Gives anything but a function back as it is. */
type Guard = (callback: unknown) => unknown;

/** Reaches every timer, Node's own too. */
function guardField(sample: object, name: string, guard: Guard): void {
  const key = Symbol(name);
  Object.defineProperty(Object.getPrototypeOf(sample), name, {
    configurable: true,
    get(): unknown {
      return this[key];
    },
    set(callback: unknown): void {
      this[key] = guard(callback);
    },
  });
}

function guardFunction(name: "setTimeout" | "setInterval" | "setImmediate", guard: Guard): void {
  const guarded = new Proxy(timers[name], {
    apply: (start, receiver, [callback, ...rest]) => Reflect.apply(start, receiver, [guard(callback), ...rest]),
  });
  for (const owner of [timers, globalThis]) Reflect.set(owner, name, guarded);
  syncBuiltinESMExports();
}

/**
 * Node runs many timers in one loop, whose `finally` blocks a stop would skip: other calls' timers would be lost.
 * So each callback runs behind a barrier, which ends the stop. An interval that was stopped does not run again.
 */
export function putTimersBehindBarriers(): void {
  const barrier = nativeLoop.createBarrier();
  const guardWith =
    (onStopped: (timer: NodeJS.Timeout) => void): Guard =>
    (callback) =>
      typeof callback !== "function"
        ? callback
        : (function (...values) {
            if (barrier(callback, this, ...values)) onStopped(this as NodeJS.Timeout);
          } as Callback);
  const [forTimeouts, forImmediates] = [guardWith(clearTimeout), guardWith(() => {})];
  if (lacks("node-timer-callbacks")) {
    guardFunction("setTimeout", forTimeouts);
    guardFunction("setInterval", forTimeouts);
    guardFunction("setImmediate", forImmediates);
    return;
  }
  const [timeout, immediate] = [setTimeout(() => {}), setImmediate(() => {})];
  clearTimeout(timeout);
  clearImmediate(immediate);
  guardField(timeout, "_onTimeout", forTimeouts);
  guardField(immediate, "_onImmediate", forImmediates);
}
