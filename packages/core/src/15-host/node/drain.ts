import { lacks } from "../../04-runtime/internals/findings";
import { nativeContexts } from "../../06-jni/addon/contexts";
import { nativeLoop } from "../../06-jni/addon/loop";

/** What Node itself runs between two timers. A callback scope would do the same at several times the cost. */
const runTicks: () => void = lacks("node-tick-callback")
  ? () => nativeContexts.closeOutermostScope()
  : (process as unknown as { _tickCallback(): void })._tickCallback;

/** Runs the ticks and microtasks that a handler left behind. */
export function drain(): void {
  for (;;) {
    try {
      runTicks();
      return;
    } catch (error) {
      nativeLoop.reportUncaught(error);
    }
  }
}
