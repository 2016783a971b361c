import { isMainThread } from "node:worker_threads";
import { Access, native } from "../../06-jni/addon";
import { type Known, knownClass, knownStatic } from "../../06-jni/known";

const emitExitAtShutdown: Known<void> = knownStatic(".Control", "emitExitAtShutdown", "()V");
const flushLog: Known<void> = knownStatic(".background.Background", "flush", "(J)V");

type Internals = NodeJS.Process & { reallyExit(code: number): never; _exiting: boolean };
const internals: Internals = process as Internals;

/** Shutdown hooks may call natives, so the lock is given up while they run. */
function callUnlocked(className: string, name: string, ...status: number[]): void {
  const codes = "I".repeat(status.length);
  const member = native.member(knownClass(className), Access.static, name, `(${codes})V`, codes, "V", true);
  native.releasing(() => native.call(member, ...status));
}

/** Java has begun to run its shutdown hooks. */
let hooksRan: boolean = false;

export function emitExit(): void {
  if (internals._exiting || hooksRan) return;
  hooksRan = true;
  internals._exiting = true;
  process.emit("exit", Number(process.exitCode ?? 0));
}

/** For a process that Java started, or runs the main class of: `process.exit` is `System.exit`. */
export function exitThroughJava(): void {
  internals.reallyExit = (code): never => {
    callUnlocked("java.lang.System", "exit", code | 0);
    throw new Error("Java refused to exit.");
  };
  emitExitAtShutdown();
}

/** What DestroyJavaVM does, short of waiting for every thread and tearing the JVM down. */
export function runShutdownHooks(): void {
  if (hooksRan) return;
  hooksRan = true;
  flushLog(1000n);
  callUnlocked("java.lang.Shutdown", "shutdown");
}

/** For a JVM that Node launched. Whichever side ends the process, both run their hooks. */
export function exitTogether(): void {
  // A worker's end is not the process's.
  if (!isMainThread) return;
  const { emit } = process;
  // A listener would run before those that are added later, and they may still want Java.
  process.emit = function (this: NodeJS.Process, event: string, ...values: unknown[]): boolean {
    try {
      return Reflect.apply(emit, this, [event, ...values]);
    } finally {
      if (event === "exit") runShutdownHooks();
    }
  } as typeof emit;
  emitExitAtShutdown();
}
