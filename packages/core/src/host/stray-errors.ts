import { currentLibrary } from "../binding/library";
import { repairAfterStop } from "../errors/after-stop";
import { toError } from "../errors/to-error";
import { heapExhausted, timedOut, toThrowable } from "../errors/to-throwable";
import { native, Stop } from "../native/addon";
import { type Known, knownStatic } from "../native/known";
import { settings } from "./settings";

const uncaught: Known<void> = knownStatic(".Log", "uncaught", "(LClassLoader;LThrowable;)V");

/** What Node itself runs between two timers. A callback scope would do the same at several times the cost. */
const runTicks: () => void = (process as unknown as { _tickCallback(): void })._tickCallback;

/** Runs the ticks and microtasks that a handler left behind. */
export function drain(): void {
  for (;;) {
    try {
      runTicks();
      return;
    } catch (error) {
      native.reportUncaught(error);
    }
  }
}

/** Node's path for uncaught errors also clears the async contexts that the stopped code left open. */
export function reportStop(reason: Stop): void {
  repairAfterStop();
  const what = "TypeScript outside any call, such as a timer or the code after an await,";
  native.reportUncaught(
    toError(reason === Stop.heap ? heapExhausted(what) : timedOut(what, settings.timeout, currentLibrary())),
  );
}

/** Where Java owns the process, an error that nobody catches must not end it. The user's own listeners come first. */
export function sendStrayErrorsToJava(): void {
  for (const event of ["uncaughtException", "unhandledRejection"]) {
    process.on(event, (error: unknown) => {
      if (process.listenerCount(event) > 1) return;
      try {
        const library = currentLibrary();
        uncaught(library.loader, toThrowable(error, library, false));
      } catch {
        console.error("Uncaught error in TypeScript:", error);
      }
    });
  }
}
