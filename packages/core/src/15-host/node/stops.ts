import { repairAfterStop } from "../../04-runtime/after-stop";
import { Pacer } from "../../04-runtime/pacer";
import { perRuntime } from "../../04-runtime/per-runtime";
import { Stop } from "../../06-jni/addon/bindings";
import { nativeHeap } from "../../06-jni/addon/heap";
import { nativeLoop } from "../../06-jni/addon/loop";
import { currentLibrary } from "../../09-library/libraries";
import { toError } from "../../10-errors/to-error";
import { heapExhausted, timedOut } from "../../10-errors/to-throwable";
import type { Call } from "../../11-inbound/context/call";
import { stopped } from "../../11-inbound/context/causes";
import { Ending } from "../../11-inbound/context/ending";
import { PendingFuture } from "../../11-inbound/pending-future";

interface Stops {
  turnLimit: number;
  /** The futures that stopped code may have left with nothing to settle them. */
  readonly suspects: Map<PendingFuture, Stop>;
  readonly searches: Pacer;
}

const stops: () => Stops = perRuntime(() => ({ turnLimit: 0, suspects: new Map(), searches: new Pacer(1 / 20) }));

/** Limits the code outside handlers that no call's time limit covers, per turn of the loop. Zero is no limit. */
export function limitTurns(milliseconds: number): void {
  stops().turnLimit = milliseconds;
  nativeLoop.limitTurns(milliseconds);
}

/** Ends a call, and all that its code feeds to Java. False if Java waits for none of that. */
function cutShortStopped(call: Call, stop: Stop): boolean {
  // Its timers may ask for its signal later.
  const endings = [...new Set([Ending.of(call), ...Ending.allOpen().filter((ending) => ending.call === call)])];
  const isAwaited = endings.some((ending) => ending.isAwaited);
  for (const ending of endings) ending.cutShort(stopped(stop, call.timeLimit?.length));
  return isAwaited;
}

/** Runs when code that ran past its time or filled the heap is gone. */
export function onStop(stop: Stop, call: Call | undefined, inHandler: boolean): void {
  repairAfterStop();
  const { turnLimit } = stops();
  const timeLimit = call?.timeLimit;
  const hadExpired = stop === Stop.timeout && timeLimit ? timeLimit.expiries++ > 0 : false;
  const callerWasTold = (call !== undefined && cutShortStopped(call, stop)) || hadExpired;
  lookForOrphans(stop);
  // `tsjni.timeout` promises a report of all that it stops outside a handler.
  if (inHandler || (callerWasTold && !(stop === Stop.timeout && turnLimit > 0))) return;
  const what = "TypeScript outside any handler, such as a timer or the code after an await,";
  const length = timeLimit?.length ?? turnLimit;
  const error = toError(stop === Stop.heap ? heapExhausted(what) : timedOut(what, length, currentLibrary()));
  nativeLoop.reportUncaught(error);
}

/**
 * Other calls may have waited for the stopped code, and it does not always say whose it was. A promise that nothing
 * can settle any more is garbage, so a collection finds them all.
 */
function lookForOrphans(stop: Stop): void {
  const { suspects, searches } = stops();
  for (const future of PendingFuture.suspectUnlimited()) if (!suspects.has(future)) suspects.set(future, stop);
  if (suspects.size === 0) return;
  const collect = (): void => {
    const all = [...suspects];
    suspects.clear();
    nativeHeap.sweep(true);

    setImmediate(() => {
      for (const [future, cause] of all) future.failIfOrphaned(cause);
    });
  };
  searches.runLater(collect, 10);
}
