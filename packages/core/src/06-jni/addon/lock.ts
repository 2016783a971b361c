import type { Handle } from "../handle";
import { addonPart } from "./parts";

export interface Counts {
  /** Java objects that TypeScript holds or has attached something to. */
  handles: number;
  /** TypeScript values that live until Java collects an object: callbacks, peers, buffers and errors. */
  heldForJava: number;
  callsFromJava: number;
  /** The bridge's own calls count too. */
  callsToJava: number;
  /** How often a thread found the lock taken. */
  lockWaits: number;
  /** The time that all threads have waited for the lock, and have held it. What is under way counts too. */
  lockWaitNanos: number;
  lockHeldNanos: number;
  waitingThreads: number;
  /** Live Java threads that have run TypeScript. */
  threads: number;
  /** In bytes, as is the limit. */
  heapUsed: number;
  heapLimit: number;
}

/** The lock, and where the running thread stands. */
export interface NativeLock {
  releasing<T>(body: () => T): T;
  isReleasing(): boolean;
  withMonitor<T>(handle: Handle, body: () => T): T;
  /**
   * Where the running code was called from: the event loop's thread, a Java thread with no JavaScript below, or Java
   * code that JavaScript has called. Only the second can wait for a promise, since the others hold up what settles it.
   */
  callOrigin(): "loop" | "outermost" | "nested";
  /** False may only mean that C++ does not know V8's limit on this thread. */
  hasStackRoom(bytes: number): boolean;
  /** Whether this is no handler, and ticks or microtasks are queued. */
  hasTasksWaiting(): boolean;
  counts(): Counts;
  /** A line `calls errors nanos name` for each handler that has been called. */
  handlerCounts(): string;
}

export const nativeLock: NativeLock = addonPart();
