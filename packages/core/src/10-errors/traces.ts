import { perRuntime } from "../04-runtime/per-runtime";
import { type Capture, captureStack, type Frame, runsOf, stackOf } from "../05-stack/frames";
import type { Handle } from "../06-jni/handle";
import { type Known, knownConstructor, knownMethod } from "../06-jni/known";

const TRACES: string = ".errors.Traces";
const create: Known<Handle> = knownConstructor(TRACES, "()V");
const addNatives: Known<void> = knownMethod(TRACES, "addNatives", "(LString;)V");
const remember: Known<void> = knownMethod(TRACES, "remember", "(ILString;)V");
const merge: Known<void> = knownMethod(TRACES, "merge", "(LThrowable;IZ)V");
const linesOf: Known<string> = knownMethod(TRACES, "linesOf", "(LThrowable;I)LString;");

const MOST_REMEMBERED: number = 256;
const LONGEST_REMEMBERED: number = 8192;

/** As `pkg.Class.method`. Java learns of them at the next failure. */
const newNatives: () => string[] = perRuntime(() => []);
const traces: () => Handle = perRuntime(() => create());
/** The numbers under which Java has stacks, by their frames: the same place tends to fail again. */
const knownStacks: () => Map<string, number> = perRuntime(() => new Map());

export function noteBoundNative(className: string, name: string): void {
  newNatives().push(`${className}.${name}`);
}

function javaSide(): Handle {
  const names = newNatives();
  if (names.length > 0) {
    addNatives(traces(), names.join("\0"));
    names.length = 0;
  }
  return traces();
}

function fieldsOf(run: number, { name, file, line }: Frame): string {
  const dot = name.lastIndexOf(".");
  const owner = dot > 0 ? name.slice(0, dot).replace(/^(Function|Object)$/, "") : "";
  return [run, owner || "<ts>", name.slice(dot + 1) || "<anonymous>", file, line, ""].join("\0");
}

/** Has Traces.java remember the user's frames, for the next call to it at least. */
function numberOf(stack: unknown): number {
  const frames = typeof stack === "string" ? stack.slice(Math.max(0, stack.indexOf("\n    at "))) : "";
  const numbers = knownStacks();
  const known = numbers.get(frames);
  if (known !== undefined) return known;
  const fields = runsOf(frames).flatMap((run, index) => run.map((frame) => fieldsOf(index, frame)));
  if (numbers.size === MOST_REMEMBERED) numbers.clear();
  const number = numbers.size;
  remember(javaSide(), number, fields.join(""));
  // A slice would keep the message alive.
  if (frames.length <= LONGEST_REMEMBERED) numbers.set(` ${frames}`.slice(1), number);
  return number;
}

/**
 * Changes the trace, so it is only for a Throwable that TypeScript has made: Java may share its own among threads.
 * Without `keepJava`, the Java frames say nothing about the failure and are dropped.
 */
export function mergeStack(throwable: Handle, stack: unknown, keepJava: boolean): void {
  merge(javaSide(), throwable, numberOf(stack), keepJava);
}

export function mergeCurrentStack(throwable: Handle): void {
  mergeStack(throwable, stackOf(captureStack()), true);
}

/** The trace with the captured frames in it, each after a line break. The Throwable stays as it is. */
export function traceOf(throwable: Handle, capture: Capture): string {
  return linesOf(javaSide(), throwable, numberOf(stackOf(capture)));
}
