import { lacks } from "../../04-runtime/internals/findings";
import { nativeInternals } from "../../06-jni/addon/internals";
import { type Known, knownStatic } from "../../06-jni/known";
import { currentLibrary } from "../../09-library/libraries";
import { toThrowable } from "../../10-errors/to-throwable";

const uncaught: Known<void> = knownStatic(".background.Log", "uncaught", "(LClassLoader;LThrowable;)V");

const STRAY_EVENTS: ReadonlySet<string | symbol> = new Set([
  "uncaughtException",
  "uncaughtExceptionMonitor",
  "unhandledRejection",
]);

function sendToJava(error: unknown): void {
  try {
    const library = currentLibrary();
    uncaught(library.loader, toThrowable(error, library, false));
  } catch {
    console.error("Uncaught error in TypeScript:", error);
  }
}

type Internals = NodeJS.Process & { _fatalException(error: unknown, fromPromise?: boolean): boolean };

/**
 * Where Java owns the process, an error that nobody catches must not end it. The user's own listeners come first.
 * Node would exit if one of those throws, or if there is none.
 */
export function sendStrayErrorsToJava(): void {
  const emitter: NodeJS.EventEmitter = process;
  const { emit } = emitter;
  emitter.emit = function (this: unknown, event: string | symbol, ...values: unknown[]): boolean {
    if (!STRAY_EVENTS.has(event)) return Reflect.apply(emit, this, [event, ...values]);
    const isMonitor = event === "uncaughtExceptionMonitor";
    try {
      if (!Reflect.apply(emit, this, [event, ...values]) && !isMonitor) sendToJava(values[0]);
    } catch (failure) {
      if (!isMonitor && failure !== values[0]) sendToJava(values[0]);
      if (!isMonitor || failure !== values[0]) sendToJava(failure);
    }
    return true;
  };
  if (lacks("node-fatal-exception")) return;
  // A callback from setUncaughtExceptionCaptureCallback is no listener, and may throw too.
  const internals = process as Internals;
  const { _fatalException: handle } = internals;
  internals._fatalException = (error, fromPromise): boolean => {
    try {
      return handle(error, fromPromise);
    } catch (failure) {
      sendToJava(failure);
      (nativeInternals.internalBinding("async_wrap") as { clearAsyncIdStack(): void }).clearAsyncIdStack();
      // The ticks that are queued behind the one that threw need a turn of the loop.
      setImmediate(() => {});
      return true;
    }
  };
}
