import type { Writable } from "node:stream";
import { isMainThread } from "node:worker_threads";
import { attempt } from "../../01-system/attempt";
import { tty } from "../../01-system/built-ins";
import { SYSTEM } from "../../01-system/systems";
import { lacks } from "../../04-runtime/internals/findings";
import { directOutput } from "./direct-output";
import { unstickAfterStops } from "./stuck-streams";

type Revivable = Writable & { _undestroy(): void };

/** Ending or destroying the stream emits its events. Then it takes writes again, since all calls share it. */
function keepOpen(writable: Writable, isSocket: boolean): void {
  const revive = lacks("node-stream-revival") ? (): void => {} : (): void => (writable as Revivable)._undestroy();
  // A socket would shut its handle down.
  if (isSocket) writable._final = (done): void => done();
  writable._destroy = (error, done): void => {
    // Like System.out, this makes no stray error of a closed pipe or a full disk.
    const isIgnored =
      (error as NodeJS.ErrnoException | null)?.syscall === "write" && writable.listenerCount("error") === 0;
    done(isIgnored ? null : error);
    revive();
    process.nextTick(() => {
      // By now it is marked as closed again, and the next pipeline would wait for ever for it to finish.
      if (!writable.writableEnded) revive();
      // A socket leaves this event to the closing of its handle.
      if (isSocket) writable.emit("close");
    });
  };
}

function openOutput(fd: number): Writable {
  // A terminal that cannot be opened again belongs to another user, and then Node leaves its descriptor alone too.
  const writable = tty().isatty(fd)
    ? Object.assign(new (tty().WriteStream)(attempt(() => SYSTEM.reopenTerminal(fd)) ?? fd), { _type: "tty" })
    : directOutput(fd);
  keepOpen(writable, "connect" in writable);
  unstickAfterStops(writable);
  return Object.assign(writable, { fd, _isStdio: true, destroySoon: writable.destroy });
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
    const get = (): Writable => {
      made ??= openOutput(fd);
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
    if (isMainThread) unstickAfterStops(each);
  }
}
