import { perRuntime } from "../04-runtime/per-runtime";
import type { Tenure } from "../09-library/tenure";

const waits: () => { count: number; timer: NodeJS.Timeout } = perRuntime(() => ({
  count: 0,
  timer: setInterval(() => {}, 0x7fffffff),
}));

/** The result ends it, and may be called twice. */
function holdLoop(): () => void {
  const state = waits();
  if (state.count++ === 0) state.timer.ref();
  let isHeld = true;
  return () => {
    if (isHeld && --state.count === 0) state.timer.unref();
    isHeld = false;
  };
}

/**
 * Keeps the event loop alive until the promise settles. Node cannot see that a Java thread is working on it. If Java
 * settles it through a callback of a library, that library's `tenure` ends the wait too.
 */
export function whileWaiting<T>(promise: Promise<T>, tenure?: Tenure): Promise<T> {
  if (tenure && !tenure.library) return promise;
  const release = holdLoop();
  const forget = tenure?.whenEnded(release);
  const done = (): void => {
    release();
    forget?.();
  };
  promise.then(done, done);
  return promise;
}

/** For when the JVM has shut down, and may never answer. */
export function stopWaiting(): void {
  clearInterval(waits().timer);
}
