import { Stop } from "../../06-jni/addon/bindings";
import type { Handle } from "../../06-jni/handle";
import type { Library } from "../../09-library/library";
import { heapExhausted, illegalState, orphaned, timedOut, toThrowable } from "../../10-errors/to-throwable";

/** Why a call is cut short. */
export interface Cause {
  /** What the call's signal and its streams get. */
  reason(): unknown;
  /** What Java gets in place of the result that `what` names. There is none where Java has ended its own wait. */
  failure?(what: string, library: Library): Handle;
  /** It counts among a handler's errors, as each cause with a failure does. */
  isError?: true;
}

const aborted = (message: string) => (): DOMException => new DOMException(message, "AbortError");
const late = (message: string) => (): DOMException => new DOMException(message, "TimeoutError");

/** How Java can end a future. Promised.java has the same names. */
export type JavaEnd = "cancelled" | "completed" | "timedOut" | "expired";

export const BY_JAVA: Readonly<Record<JavaEnd | "abandoned" | "lost", Cause>> = {
  cancelled: { reason: aborted("This operation was aborted") },
  completed: { reason: aborted("Java has completed the call's future by itself.") },
  timedOut: { reason: late("Java has stopped waiting for the call.") },
  expired: { reason: late("The call's time limit has passed."), isError: true },
  abandoned: { reason: aborted("Java has stopped using the call's stream before its end.") },
  lost: { reason: aborted("The call's result could not be handed to Java.") },
};

/** For `unload` and `close()`. */
export function refused(message: string): Cause {
  return { reason: aborted(message), failure: () => illegalState(message) };
}

/** tsjni's own work for the call has failed. */
export function failed(error: unknown): Cause {
  return { reason: () => error, failure: (_what, library) => toThrowable(error, library, false) };
}

/** `limit` is the length of the call's own time limit, if it has one. */
export function stopped(stop: Stop, limit: number | undefined): Cause {
  return {
    reason: (stop === Stop.heap ? aborted : late)("The call was stopped."),
    failure(what, library): Handle {
      if (stop === Stop.heap) return heapExhausted(`The code behind ${what[0].toLowerCase()}${what.slice(1)}`);
      return limit ? timedOut(what, limit, library) : orphaned(what, stop, library);
    },
  };
}

/** Only code that was stopped could have settled the call's promise. */
export function leftWaiting(stop: Stop): Cause {
  return { reason: BY_JAVA.cancelled.reason, failure: (what, library) => orphaned(what, stop, library) };
}
