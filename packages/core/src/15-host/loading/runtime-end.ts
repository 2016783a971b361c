import { nativeLoop } from "../../06-jni/addon/loop";

import { type Known, knownStatic } from "../../06-jni/known";
import { libraries } from "../../09-library/libraries";
import { refused } from "../../11-inbound/context/causes";
import { cutShortAll } from "../../11-inbound/context/ending";
import { emitExit } from "../node/exit";
import { lifecycle } from "../node/lifecycle";
import { askWorkers, tellWorkers } from "../pool/pool";
import { stopReloading } from "./loading";
import { runUnloadHooks } from "./unload-hooks";

const reached: Known<void> = knownStatic(".RuntimeEnd", "reached", "(IZ)V");

const CLOSED: string = "The tsjni runtime has been closed.";

/** Refuses all calls from now on, and cuts short those under way. */
export function refuseAll(refusal: string): void {
  libraries().unbindAll(refusal);
  cutShortAll(refused(refusal));
}

/** This isolate's part of the runtime's end. At the JVM's exit, calls go on until it halts. */
export function windDownIsolate(closes: boolean): Promise<void> | undefined {
  const { open, outside } = libraries();
  if (closes) refuseAll(CLOSED);
  return runUnloadHooks([outside, ...open].reverse());
}

export function windDown(closes: boolean, end: number): void {
  reached(end, false);
  lifecycle().isClosed ||= closes;
  stopReloading();
  const waits = [windDownIsolate(closes), askWorkers({ kind: "windDown", closes })];
  // Without the loop, the hooks get only as far as their promises take them, which is before this native returns.
  if (lifecycle().isLoopHeld || !waits.some(Boolean)) reached(end, true);
  else void Promise.all(waits).then(() => reached(end, true));
}

/** The libraries' callbacks and other objects throw from now on. */
export function closeIsolate(stopsLoop: boolean): void {
  const { open, outside } = libraries();
  for (const { tenure } of [outside, ...open]) tenure.end();
  if (!stopsLoop) return;
  lifecycle().isLoopHeld = true;
  nativeLoop.stopLoop();
}

/** A Node that has launched the JVM owns the process, and could never exit without its loops. */
export function close(javaOwnsProcess: boolean): void {
  lifecycle().isClosed = true;
  refuseAll(CLOSED);
  tellWorkers({ kind: "close", stopsLoop: javaOwnsProcess });
  try {
    if (javaOwnsProcess) emitExit(true);
  } finally {
    closeIsolate(javaOwnsProcess);
  }
}
