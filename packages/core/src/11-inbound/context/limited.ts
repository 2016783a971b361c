import { counter } from "../../04-runtime/per-runtime";
import { nativeContexts } from "../../06-jni/addon/contexts";
import { Call, TimeLimit } from "./call";
import { openNodeContext } from "./node-context";

const nextNumber: () => number = counter();

/** Runs the program's code soon, as a call of its own that nobody in Java waits for. It is stopped if it spins past the limit. */
export function runLimited<T>(milliseconds: number, body: () => T): Promise<Awaited<T>> {
  const { getFrame, setFrame } = openNodeContext();
  // The ids of calls from Java are above zero.
  const call = new Call(-nextNumber(), 0, undefined);
  call.isRunning = false;
  if (milliseconds > 0) {
    call.timeLimit = new TimeLimit(call.id, milliseconds);
    nativeContexts.watchTurns();
  }
  const before = getFrame();
  setFrame(call);
  try {
    return Promise.resolve().then(body) as Promise<Awaited<T>>;
  } finally {
    setFrame(before);
  }
}
