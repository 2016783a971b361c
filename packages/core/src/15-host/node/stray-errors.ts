import { attempt } from "../../01-system/attempt";
import { lacks } from "../../04-runtime/internals/findings";
import { nativeInternals } from "../../06-jni/addon/internals";
import { type Known, knownStatic } from "../../06-jni/known";
import { currentLibrary } from "../../09-library/libraries";
import { toThrowable } from "../../10-errors/to-throwable";

const uncaught: Known<void> = knownStatic(".background.Log", "uncaught", "(LClassLoader;LThrowable;)V");

function sendToJava(error: unknown): void {
  try {
    const library = currentLibrary();
    uncaught(library.loader, toThrowable(error, library, false));
  } catch {
    console.error("Uncaught error in TypeScript:", error);
  }
}

type Internals = NodeJS.Process & { _fatalException(error: unknown, fromPromise?: boolean): boolean };
/** Calls the listeners of one event, and tells whether it has any. */
type Listeners = () => boolean;

interface Progress {
  /** Node is about to emit the events of an uncaught error. The same events from a package are no stray errors. */
  isUncaught: boolean;
  /** The latest that no listener has taken. Node goes on to treat it as an uncaught error. */
  rejection?: { reason: unknown };
}

/** Node puts an error of its own in place of a reason that has no stack. Java gets the reason itself. */
function originalOf(error: unknown, { rejection }: Progress): unknown {
  const isStandIn = attempt(() => (error as NodeJS.ErrnoException).code) === "ERR_UNHANDLED_REJECTION";
  // In this mode, the rejection's own event comes second.
  const isStrict = /--unhandled-rejections[=, ]strict/.test(`${process.env.NODE_OPTIONS} ${process.execArgv}`);
  return isStandIn && rejection && !isStrict ? rejection.reason : error;
}

function sendBothToJava(error: unknown, failure: unknown): void {
  if (failure !== error) sendToJava(error);
  sendToJava(failure);
}

function onRejection(listeners: Listeners, reason: unknown, progress: Progress): boolean {
  try {
    const isHeard = listeners();
    progress.rejection = isHeard ? undefined : { reason };
    return isHeard;
  } catch (failure) {
    if (process.listenerCount("uncaughtException") > 0 || process.hasUncaughtExceptionCaptureCallback()) throw failure;
    // After a throw from here, Node would forget the other rejections of this turn.
    sendBothToJava(reason, failure);
    return true;
  }
}

function onMonitor(listeners: Listeners, error: unknown): void {
  try {
    listeners();
  } catch (failure) {
    if (failure !== error) sendToJava(failure);
  }
}

function onUncaught(listeners: Listeners, original: unknown): void {
  try {
    if (!listeners()) sendToJava(original);
  } catch (failure) {
    sendBothToJava(original, failure);
  }
}

function watchEvents(progress: Progress, knowsUncaught: boolean): void {
  const emitter: NodeJS.EventEmitter = process;
  const { emit } = emitter;
  emitter.emit = function (this: unknown, event: string | symbol, ...values: unknown[]): boolean {
    const listeners: Listeners = () => Reflect.apply(emit, this, [event, ...values]);
    if (event === "unhandledRejection") return onRejection(listeners, values[0], progress);
    const isMonitor = event === "uncaughtExceptionMonitor";
    if ((!isMonitor && event !== "uncaughtException") || (knowsUncaught && !progress.isUncaught)) return listeners();
    const original = originalOf(values[0], progress);
    progress.isUncaught = false;
    if (isMonitor) onMonitor(listeners, values[0]);
    else onUncaught(listeners, original);
    progress.isUncaught = isMonitor;
    return true;
  };
  Object.defineProperty(process, "emit", { enumerable: false });
}

/**
 * Where Java owns the process, an error that nobody catches must not end it. Node tells the user's own listeners as it
 * always does. It would exit if one of those throws, or if there is none.
 */
export function sendStrayErrorsToJava(): void {
  const progress: Progress = { isUncaught: false };
  const knowsUncaught = !lacks("node-fatal-exception");
  watchEvents(progress, knowsUncaught);
  if (!knowsUncaught) return;
  const internals = process as Internals;
  const { _fatalException: handle } = internals;
  internals._fatalException = (error, fromPromise): boolean => {
    progress.isUncaught = true;
    try {
      return handle(error, fromPromise);
    } catch (failure) {
      // A callback from setUncaughtExceptionCaptureCallback is no listener, and may throw too.
      sendToJava(failure);
      (nativeInternals.internalBinding("async_wrap") as { clearAsyncIdStack(): void }).clearAsyncIdStack();
      // The ticks that are queued behind the one that threw need a turn of the loop.
      setImmediate(() => {});
      return true;
    } finally {
      progress.isUncaught = false;
      progress.rejection = undefined;
    }
  };
}
