import { isMainThread } from "node:worker_threads";
import { lacks } from "../../04-runtime/internals/findings";
import { nativeLock } from "../../06-jni/addon/lock";
import { type Known, knownRelay, knownStatic } from "../../06-jni/known";
import { lifecycle } from "./lifecycle";

const emitExitAtShutdown: Known<void> = knownStatic(".Control", "emitExitAtShutdown", "()V");
const flushLog: Known<void> = knownStatic(".background.Background", "flush", "(J)V");

const exitJava: Known<void> = knownRelay("java.lang.System", "exit", "(I)V");
const shutDownJava: Known<void> = knownRelay("java.lang.Shutdown", "shutdown", "()V");

/** Shutdown hooks may call natives, so the lock is given up while they run. */
function callUnlocked(method: Known<void>, ...status: number[]): void {
  method.number();
  nativeLock.releasing(() => method(...status));
}

type Internals = NodeJS.Process & { reallyExit(code: number): never; _exiting: boolean };
const internals: Internals = process as Internals;

export function emitExit(): void {
  if (internals._exiting || lifecycle().hooksRan) return;
  lifecycle().hooksRan = true;
  internals._exiting = true;
  process.emit("exit", Number(process.exitCode ?? 0));
}

/** For a process that Java started, or runs the main class of: `process.exit` is `System.exit`. */
export function exitThroughJava(): void {
  const exit = (code: number): never => {
    callUnlocked(exitJava, code | 0);
    throw new Error("Java refused to exit.");
  };
  if (lacks("node-really-exit")) {
    process.exit = (code): never => {
      if (code !== undefined) process.exitCode = code ?? undefined;
      emitExit();
      return exit(Number(process.exitCode ?? 0));
    };
  } else {
    internals.reallyExit = exit;
  }
  emitExitAtShutdown();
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
  emitExitAtShutdown();
}
