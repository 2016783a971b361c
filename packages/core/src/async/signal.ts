/** Undefined outside a handler. Inside one, null until the handler asks for its signal. */
export const currentCall: { controller: AbortController | null | undefined } = { controller: undefined };

/**
 * A signal that fires when Java cancels this call's future, interrupts its wait, or its time limit passes.
 * Call it before the handler's first `await`.
 */
export function callSignal(): AbortSignal {
  if (currentCall.controller === undefined) {
    throw new Error("callSignal() belongs to a call from Java. Call it in the handler, before the first await.");
  }
  currentCall.controller ??= new AbortController();
  return currentCall.controller.signal;
}

/** For a body during which other threads' handlers come and go. */
export function keepingCall<T>(body: () => T): T {
  const { controller } = currentCall;
  try {
    return body();
  } finally {
    currentCall.controller = controller;
  }
}
