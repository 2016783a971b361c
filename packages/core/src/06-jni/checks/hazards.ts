import { perRuntime } from "../../04-runtime/per-runtime";
import type { Member } from "../../07-reflection/members";
import type { Handler } from "../../11-inbound/plan";
import { nativeLock } from "../addon/lock";
import type { Wire } from "../addon/wire";
import { type Known, knownStatic } from "../known";
import { log } from "../log";
import { reportFollowed } from "./followed";
import { currentPosition } from "./position";
import { refuseReleased } from "./references";

const noteCall: Known<string | null> = knownStatic(".threads.Dump", "noteCall", "(LString;)LString;");
const heldLocks: Known<string> = knownStatic(".threads.HeldLocks", "describe", "()LString;");

/** The JDK's methods that wait for another thread. */
const WAITS: Readonly<Record<string, RegExp>> = {
  "java.lang.Object": /^wait$/,
  "java.lang.Thread": /^join$/,
  "java.util.concurrent.Future": /^(get|join)$/,
  "java.util.concurrent.BlockingQueue": /^(take|put)$/,
  "java.util.concurrent.ExecutorService": /^(invokeAll|invokeAny|awaitTermination|close)$/,
  "java.util.concurrent.CountDownLatch": /^await$/,
  "java.util.concurrent.CyclicBarrier": /^await$/,
  "java.util.concurrent.Semaphore": /^acquire/,
  "java.util.concurrent.locks.Condition": /^await/,
};
/** Asking the JVM for a thread's monitors stops all threads, so only a method's first calls are looked at. */
const CALLS_LOOKED_AT: number = 10;

const warned: () => Set<string> = perRuntime(() => new Set());

function warnOnce(message: string): void {
  if (!warned().has(message)) log("warning", `Lock-order hazard: ${message}`);
  warned().add(message);
}

/** Makes a call to Java under tsjni.check. */
export function checkedCall(member: Member, wires: Wire[], call: () => unknown): unknown {
  refuseReleased(wires);
  reportFollowed();
  const { place, frames } = currentPosition();
  const waits = Object.entries(WAITS).some(([type, names]) => names.test(member.name) && member.owner.isA(type));
  if (waits && !nativeLock.isReleasing()) {
    warnOnce(`${place} calls ${member} with the TypeScript lock held. Use inBackground or blocking.`);
  }
  const before = noteCall(frames);
  try {
    return call();
  } finally {
    noteCall(before);
  }
}

/** A handler under tsjni.check. */
export function checkedHandler(handler: Handler, what: () => string): Handler {
  let calls = 0;
  return (...values) => {
    reportFollowed();
    const locks = nativeLock.callOrigin() === "outermost" && calls++ < CALLS_LOOKED_AT ? heldLocks() : "";
    if (locks) {
      warnOnce(
        `${what()} is called while holding the monitor of a ${locks}. ` +
          "If TypeScript on another thread needs that monitor, the two deadlock.",
      );
    }
    return handler(...values);
  };
}
