import { captureStack, type Frame, runsOf } from "../01-base/stack/frames";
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

function javaFramesOf(throwable: Handle): { isEntry: boolean; text: string }[] {
  const fields = read(throwable).split("\0");
  return Array.from({ length: fields.length >> 1 }, (_, index) => ({
    isEntry: boundNatives.has(fields[2 * index]),
    text: fields[2 * index + 1],
  }));
}

function encode(index: number, { name, file, line }: Frame): string {
  const dot = name.lastIndexOf(".");
  const owner = dot > 0 ? name.slice(0, dot).replace(/^(Function|Object)$/, "") : "";
  return [index, owner || "<ts>", name.slice(dot + 1) || "<anonymous>", file, line, ""].join("\0");
}

/**
 * Puts each run of TypeScript frames above the native through which Java entered it. A trace that has such
 * frames is whole already. Without `keepJava`, the Java frames say nothing about the failure and are dropped.
 */
export function mergeStack(throwable: Handle, stack: unknown, keepJava: boolean): void {
  const frames = keepJava ? javaFramesOf(throwable) : [];
  if (frames.some(({ text }) => SCRIPT_FRAME.test(text))) return;
  const entries = frames.flatMap(({ isEntry }, index) => (isEntry ? [index] : []));
  const added = runsOf(stack).flatMap((run, index) =>
    run.map((frame) => encode(entries[index] ?? frames.length, frame)),
  );
  insert(throwable, added.join(""), keepJava);
}

export function mergeCurrentStack(throwable: Handle): void {
  mergeStack(throwable, captureStack().stack, true);
}

export function traceLinesOf(throwable: Handle): string[] {
  return javaFramesOf(throwable).map(({ text }) => `    at ${text}`);
}
