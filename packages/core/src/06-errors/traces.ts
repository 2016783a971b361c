import { captureStack, type Frame, runsOf, stackOf } from "../01-base/stack/frames";
import type { Handle } from "../02-jni/handle";
import { type Known, knownStatic } from "../02-jni/known";

const read: Known<string> = knownStatic(".Traces", "read", "(LThrowable;)LString;");
const insert: Known<void> = knownStatic(".Traces", "insert", "(LThrowable;LString;Z)V");

const SCRIPT_FRAME: RegExp = /\.[cm]?[jt]sx?:\d+\)$/;
/** As `pkg.Class.method`. */
const boundNatives: Set<string> = new Set();

export function noteBoundNative(className: string, name: string): void {
  boundNatives.add(`${className}.${name}`);
}

interface JavaFrame {
  isEntry: boolean;
  text: string;
}

function javaFramesOf(throwable: Handle): JavaFrame[] {
  const fields = read(throwable).split("\0");
  return Array.from({ length: fields.length >> 1 }, (_, index) => ({
    isEntry: boundNatives.has(fields[2 * index]),
    text: fields[2 * index + 1],
  }));
}

/** A TypeScript frame as Java has it, and the index of the Java frame that it goes before. */
type Placed = [index: number, owner: string, method: string, file: string, line: number];

function placed(index: number, { name, file, line }: Frame): Placed {
  const dot = name.lastIndexOf(".");
  const owner = dot > 0 ? name.slice(0, dot).replace(/^(Function|Object)$/, "") : "";
  return [index, owner || "<ts>", name.slice(dot + 1) || "<anonymous>", file, line];
}

/** Each run of TypeScript frames goes above the native through which Java entered it. A trace that has some is whole. */
function framesToAdd(frames: JavaFrame[], stack: unknown): Placed[] {
  if (frames.some(({ text }) => SCRIPT_FRAME.test(text))) return [];
  const entries = frames.flatMap(({ isEntry }, index) => (isEntry ? [index] : []));
  return runsOf(stack).flatMap((run, index) => run.map((frame) => placed(entries[index] ?? frames.length, frame)));
}

/**
 * Changes the trace, so it is only for a Throwable that TypeScript has made: Java may share its own among threads.
 * Without `keepJava`, the Java frames say nothing about the failure and are dropped.
 */
export function mergeStack(throwable: Handle, stack: unknown, keepJava: boolean): void {
  const added = framesToAdd(keepJava ? javaFramesOf(throwable) : [], stack);
  insert(throwable, added.map((frame) => `${frame.join("\0")}\0`).join(""), keepJava);
}

export function mergeCurrentStack(throwable: Handle): void {
  mergeStack(throwable, stackOf(captureStack()), true);
}

/** The trace with the running TypeScript's frames in it. The Throwable stays as it is. */
export function traceLinesOf(throwable: Handle): string[] {
  const frames = javaFramesOf(throwable);
  const texts = frames.map(({ text }) => text);
  for (const [index, owner, method, file, line] of framesToAdd(frames, stackOf(captureStack())).reverse()) {
    texts.splice(index, 0, `${owner}.${method}(${file}:${line})`);
  }
  return texts.map((text) => `    at ${text}`);
}
