import { repairAfterStop } from "../../04-runtime/after-stop";
import { native, Stop } from "../../06-jni/addon";
import { currentLibrary } from "../../09-library/library";
import { toError } from "../../10-errors/to-error";
import { heapExhausted, timedOut } from "../../10-errors/to-throwable";
import type { Call } from "../../11-inbound/context/call";
import { PendingFuture } from "../../11-inbound/pending-future";

let turnLimit: number = 0;

/** Limits the code outside handlers that no call's time limit covers, per turn of the loop. Zero is no limit. */
export function limitTurns(milliseconds: number): void {
  turnLimit = milliseconds;
  native.limitTurns(milliseconds);
}

/** Runs when code that ran past its time or filled the heap is gone. */
export function onStop(stop: Stop, call: Call | undefined, inHandler: boolean): void {
  repairAfterStop();
  const timeLimit = call?.timeLimit;
  const hadExpired = stop === Stop.timeout && timeLimit ? timeLimit.expiries++ > 0 : false;
  const callerWasTold = (call !== undefined && PendingFuture.failAllOf(call, stop)) || hadExpired;
  lookForOrphans(stop);
  // `tsjni.timeout` promises a report of all that it stops outside a handler.
  if (inHandler || (callerWasTold && !(stop === Stop.timeout && turnLimit > 0))) return;
  const what = "TypeScript outside any handler, such as a timer or the code after an await,";
  const length = timeLimit?.length ?? turnLimit;
  const error = toError(stop === Stop.heap ? heapExhausted(what) : timedOut(what, length, currentLibrary()));
  native.reportUncaught(error);
}

const suspects: Map<PendingFuture, Stop> = new Map();
let restUntil: number = 0;

/**
 * Other calls may have waited for the stopped code, and it does not always say whose it was. A promise that nothing
 * can settle any more is garbage, so a collection finds them all. That takes a twentieth of the time at most.
 */
function lookForOrphans(stop: Stop): void {
  const isPlanned = suspects.size > 0;
  for (const future of PendingFuture.unlimited()) if (!suspects.has(future)) suspects.set(future, stop);
  if (isPlanned || suspects.size === 0) return;
  const collect = (): void => {
    const start = performance.now();
    const all = [...suspects];
    suspects.clear();
    native.sweep(true);
    restUntil = start + 20 * (performance.now() - start);
    setImmediate(() => {
      for (const [future, cause] of all) future.failIfOrphaned(cause);
    });
  };
  setTimeout(collect, Math.max(10, restUntil - performance.now())).unref();
}

type Callback = (this: unknown, ...values: unknown[]) => void;

/**
 * Node runs many timers in one loop, whose `finally` blocks a stop would skip: other calls' timers would be lost.
 * So each callback runs behind a barrier, which ends the stop. An interval that was stopped does not run again.
 */
export function prepareForStops(): void {
  const barrier = native.createBarrier();
  const [timeout, immediate] = [setTimeout(() => {}), setImmediate(() => {})];
  clearTimeout(timeout);
  clearImmediate(immediate);
  for (const [sample, name, onStopped] of [
    [timeout, "_onTimeout", clearTimeout],
    [immediate, "_onImmediate", () => {}],
  ] as const) {
    const key = Symbol(name);
    const guarded = (callback: Callback): Callback =>
      function (...values) {
        if (barrier(callback, this, ...values)) onStopped(this as NodeJS.Timeout);
      };
    Object.defineProperty(Object.getPrototypeOf(sample), name, {
      configurable: true,
      get(): unknown {
        return this[key];
      },
      set(callback: unknown): void {
        this[key] = typeof callback === "function" ? guarded(callback as Callback) : callback;
      },
    });
  }
}
