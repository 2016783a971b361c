import { isMainThread } from "node:worker_threads";
import { lacks } from "../../04-runtime/internals/findings";
import { nativeLock } from "../../06-jni/addon/lock";
import { type Known, knownRelay, knownStatic } from "../../06-jni/known";
import { lifecycle } from "./lifecycle";

const followShutdown: Known<void> = knownStatic(".RuntimeEnd", "followShutdown", "()V");
const isShuttingDown: Known<boolean> = knownStatic(".RuntimeEnd", "isShuttingDown", "()Z");
const haltJava: Known<void> = knownStatic(".RuntimeEnd", "halt", "(I)V");
const flushLog: Known<void> = knownStatic(".background.Background", "flush", "(J)V");

const exitJava: Known<void> = knownRelay("java.lang.System", "exit", "(I)V");
const shutDownJava: Known<void> = knownRelay("java.lang.Shutdown", "shutdown", "()V");

/** Shutdown hooks may call natives, so the lock is given up while they run. */
function callUnlocked(method: Known<void>, ...status: number[]): void {
  method.number();
  lifecycle().isLoopHeld ||= nativeLock.callOrigin() === "loop";
  nativeLock.releasing(() => method(...status));
}

type Internals = NodeJS.Process & { reallyExit(code: number): never; _exiting: boolean };
const internals: Internals = process as Internals;

const statusNow = (): number => Number(process.exitCode ?? 0) | 0;

/** Node drops all ticks from then on, unless this is not the `last` thing that it does. */
export function emitExit(isLast: boolean): void {
  const state = lifecycle();
  if (internals._exiting || state.hooksRan) return;
  state.hooksRan = true;
  internals._exiting = isLast;
  process.emit("exit", statusNow());
  // A listener may choose another status.
  if (isLast && state.exitStatus !== undefined && state.exitStatus !== statusNow()) haltJava(statusNow());
}

/**
 * For a process that Java started, or runs the main class of: `process.exit` is `System.exit`. The `exit` event comes
 * after Java's shutdown hooks, which may need all of Node.
 */
export function exitThroughJava(): void {
  const exit = (code: number): never => {
    if (isShuttingDown()) haltJava(code | 0);
    lifecycle().exitStatus = code | 0;
    callUnlocked(exitJava, code | 0);
    throw new Error("Java refused to exit.");
  };
  const isWrappable = !lacks("node-really-exit");
  if (isWrappable) internals.reallyExit = exit;
  process.exit = (code): never => {
    // System.exit would wait for ever, and the hook that this may run for with it.
    if (!internals._exiting && isShuttingDown())
      throw new Error("The JVM is shutting down already, so process.exit cannot end it a second time.");
    if (code !== undefined) process.exitCode = code ?? undefined;
    return isWrappable ? internals.reallyExit(statusNow()) : exit(statusNow());
  };
  followShutdown();
}

/** What DestroyJavaVM does, short of waiting for every thread and tearing the JVM down. */
export function runShutdownHooks(isExiting: boolean): void {
  const needsExit = lacks("jdk-shutdown-hooks");
  if (lifecycle().hooksRan || (needsExit && !isExiting)) return;
  lifecycle().hooksRan = true;
  flushLog(1000n);
  if (needsExit) callUnlocked(exitJava, Number(process.exitCode ?? 0));
  else callUnlocked(shutDownJava);
}

/** For a JVM that Node launched. Whichever side ends the process, both run their hooks. */
export function exitTogether(): void {
  // The warning is of no use at the exit.
  lacks("jdk-shutdown-hooks");
  // A worker's end is not the process's.
  if (!isMainThread) return;
  const { emit } = process;
  // A listener would run before those that are added later, and they may still want Java.
  process.emit = function (this: NodeJS.Process, event: string, ...values: unknown[]): boolean {
    try {
      return Reflect.apply(emit, this, [event, ...values]);
    } finally {
      if (event === "exit") runShutdownHooks(true);
    }
  } as typeof emit;
  followShutdown();
}
