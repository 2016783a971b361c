import type { Call } from "./call";
import { runningCall } from "./call-context";
import { Ending } from "./ending";

/** The running call, and those in whose calls to Java it was made. */
export function enclosingCalls(): Call[] {
  const calls: Call[] = [];
  for (let call = runningCall(); call; call = call.isReentry() ? call.outer : undefined) calls.push(call);
  return calls;
}

/**
 * A signal that fires when the running call from Java is cut short: by a time limit, by Java ending its future, its
 * publisher or its stream, or by the library's end. It can be asked for anywhere in the call, also after an `await`.
 */
export function callSignal(): AbortSignal {
  const calls = enclosingCalls();
  if (calls.length === 0) {
    throw new Error(
      "callSignal() belongs to a call from Java, and this code runs outside any. Call it in the handler, and pass the signal on.",
    );
  }
  if (calls[0].signal) return calls[0].signal;
  const controller = new AbortController();
  for (const ending of calls.map(Ending.of)) {
    if (ending.cause) controller.abort(ending.reason);
    else ending.whenCutShort((reason) => controller.abort(reason));
  }
  calls[0].signal = controller.signal;
  return controller.signal;
}

/** Settles as the promise does, or rejects with the reason as soon as the running call is cut short. */
export function untilCutShort<T>(promise: Promise<T>): Promise<T> {
  const call = runningCall();
  const ending = call && Ending.of(call);
  if (!ending?.isOpen) return promise;
  return new Promise((resolve, reject) => {
    promise.then(resolve, reject).finally(ending.whenCutShort(reject));
  });
}
