import { writeSync } from "node:fs";
import type { Writable } from "node:stream";
import { format } from "node:util";
import { isMainThread } from "node:worker_threads";
import { stream, tty } from "../../01-system/built-ins";
import { SYSTEM } from "../../01-system/systems";
import { afterStop } from "../../04-runtime/after-stop";
import { lacks } from "../../04-runtime/internals/findings";
import { type Known, knownStatic } from "../../06-jni/known";

const logConsole: Known<void> = knownStatic(".background.Log", "console", "(LString;LString;)V");
const pause: Int32Array = new Int32Array(new SharedArrayBuffer(4));

function writeAll(fd: number, bytes: Uint8Array): void {
  for (let written = 0; written < bytes.length; ) {
    try {
      written += writeSync(fd, bytes, written);
    } catch (error) {
      // Like System.out, this ignores a closed pipe. A full one may have been made non-blocking by another process.
      if ((error as NodeJS.ErrnoException).code !== "EAGAIN") return;
      Atomics.wait(pause, 0, 0, 1);
    }
  }
}

interface WritableState {
  writing: boolean;
  length: number;
  bufferProcessing: boolean;
  decodeStrings: boolean;
  autoDestroy: boolean;
  emitClose: boolean;
  highWaterMark: number;
  corked: number;
  getBuffer(): { chunk: unknown; encoding: BufferEncoding }[];
}

/**
 * A stream that was stopped in the middle of a write would wait for that write for ever, and queue all later ones.
 * These streams write at once, so one that is busy between two writes is in that state, and gets a new one.
 */
function unstick(writable: Writable): void {
  const owner = writable as unknown as { _writableState: WritableState };
  const state = owner._writableState;
  if (!state.writing && !state.bufferProcessing && (state.length === 0 || state.corked > 0)) return;
  const { decodeStrings, autoDestroy, emitClose, highWaterMark } = state;
  const options = { decodeStrings, autoDestroy, emitClose, highWaterMark };
  owner._writableState = Reflect.construct(state.constructor, [options, writable, false]);
  for (const { chunk, encoding } of state.getBuffer()) writable.write(chunk, encoding);
}

/**
 * Node's own streams make a pipe non-blocking and queue what does not fit. The queue is out of order with
 * System.out and lost at exit, and System.out, which shares the pipe, drops whatever it cannot write at once.
 */
export function writeStandardStreamsDirectly(): void {
  for (const [name, fd] of [
    ["stdout", 1],
    ["stderr", 2],
  ] as const) {
    // Node's own stream for such a terminal writes at once.
    if (!SYSTEM.terminalTakesBytes && tty().isatty(fd)) continue;
    let made: Writable | undefined;
    const create = (): Writable => {
      const write = (chunk: Uint8Array, _encoding: string, done: () => void): void => {
        writeAll(fd, chunk);
        done();
      };
      const writable = Object.assign(new (stream().Writable)({ write }), {
        fd,
        isTTY: tty().isatty(fd) || undefined,
        _isStdio: true,
      });
      // As with Node's own, a pipeline that ends must not close it.
      const end = (...values: unknown[]): Writable => {
        if (values[0] && typeof values[0] !== "function") writable.write(values[0]);
        const done = values.at(-1);
        if (typeof done === "function") process.nextTick(done);
        return writable;
      };
      if (!lacks("node-writable-state")) afterStop(() => unstick(writable));
      return Object.assign(writable, { end, destroy: () => writable });
    };
    const get = (): Writable => {
      made ??= create();
      return made;
    };
    Object.defineProperty(process, name, { configurable: true, enumerable: true, get });
  }
}

/** For a Node that was running before the JVM, and may have made its streams already. */
export function makeStandardStreamsBlock(): void {
  for (const each of [process.stdout, process.stderr]) {
    if (!lacks("node-blocking-streams"))
      (each as unknown as { _handle?: { setBlocking?(on: boolean): void } })._handle?.setBlocking?.(true);
    if (isMainThread && !lacks("node-writable-state")) afterStop(() => unstick(each));
  }
}

export function sendConsoleToLogger(): void {
  const levels = { debug: "debug", log: "info", info: "info", warn: "warning", error: "error" } as const;
  for (const [method, level] of Object.entries(levels)) {
    console[method as keyof typeof levels] = (...values: unknown[]): void => logConsole(level, format(...values));
  }
}
