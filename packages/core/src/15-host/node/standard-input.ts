import { createReadStream, read } from "node:fs";
import type { Readable } from "node:stream";
import { tty } from "../../01-system/built-ins";
import { SYSTEM } from "../../01-system/systems";

type Done = (error: NodeJS.ErrnoException | null, count: number, into: Buffer) => void;

/** Another process may have made the descriptor non-blocking. */
function readWhenReady(fd: number, into: Buffer, at: number, size: number, _position: unknown, done: Done): void {
  read(fd, into, at, size, null, (error, count) => {
    if (error?.code === "EAGAIN") setTimeout(readWhenReady, 10, fd, into, at, size, null, done);
    else done(error, count, into);
  });
}

function openStandardInput(): Readable {
  if (tty().isatty(0)) {
    try {
      return SYSTEM.openTerminal();
    } catch {
      // It belongs to another user, as after `su`. It can still be read.
    }
  }
  const close = (_fd: number, done: () => void): void => done();
  const stream = createReadStream("", { fd: 0, fs: { read: readWhenReady, close } });
  // Programs call these on a pipe's stream. A JVM exits whatever Node is waiting for.
  return Object.assign(stream, { ref: () => stream, unref: () => stream });
}

/**
 * Node's own stream makes the descriptor non-blocking, and System.in then fails when it has to wait. Importing
 * node:process is enough for that, since it reads every property. This one reads nothing until it is asked to.
 */
export function readStandardInputDirectly(): void {
  let made: Readable | undefined;
  const get = (): Readable => {
    made ??= openStandardInput();
    return made;
  };
  Object.defineProperty(process, "stdin", { configurable: true, enumerable: true, get });
}
