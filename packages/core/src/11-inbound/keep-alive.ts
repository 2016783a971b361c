import { perRuntime } from "../04-runtime/per-runtime";

const waits: () => { count: number; timer: NodeJS.Timeout } = perRuntime(() => ({
  count: 0,
  timer: setInterval(() => {}, 0x7fffffff),
}));

/** Keeps the event loop alive until the promise settles. Node cannot see that a Java thread is working on it. */
export function whileWaiting<T>(promise: Promise<T>): Promise<T> {
  const state = waits();
  if (state.count++ === 0) state.timer.ref();
  const done = (): void => {
    if (--state.count === 0) state.timer.unref();
  };
  promise.then(done, done);
  return promise;
}

/** For when the JVM has shut down, and may never answer. */
export function stopWaiting(): void {
  clearInterval(waits().timer);
}
