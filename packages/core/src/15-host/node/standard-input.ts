import { createReadStream, fstatSync, read } from "node:fs";
import type { SocketConstructorOpts } from "node:net";
import type { Readable } from "node:stream";
import { attempt } from "../../01-system/attempt";
import { tty } from "../../01-system/built-ins";
import { SYSTEM } from "../../01-system/systems";

type Done = (error: NodeJS.ErrnoException | null, count: number, into: Buffer) => void;

/** Another process may have made the descriptor non-blocking. What cannot be read at all is empty, as in Node. */
function readWhenReady(fd: number, into: Buffer, at: number, size: number, _position: unknown, done: Done): void {
  read(fd, into, at, size, null, (error, count) => {
    if (error?.code === "EAGAIN") setTimeout(readWhenReady, 10, fd, into, at, size, null, done);
    else if (error?.code === "EISDIR") done(null, 0, into);
    else done(error, count, into);
  });
}

function openTerminal(): Readable {
  // With `onread`, a socket stops reading as soon as it is paused, and the next line is left for System.in.
  const callback = (count: number, bytes: Uint8Array): boolean => terminal.push(Buffer.from(bytes.subarray(0, count)));
  const options = { onread: { buffer: Buffer.alloc(4096), callback } } as SocketConstructorOpts;
  const terminal = new (tty().ReadStream)(SYSTEM.reopenTerminal(0), options);
  // A `resume` just before the pause starts reading in a tick.
  terminal.on("pause", () => process.nextTick(() => terminal.readableFlowing || terminal.pause()));
  // The `node` command does this as it ends.
  process.once("exit", () => terminal.isRaw && terminal.setRawMode(false));
  return Object.assign(terminal, { fd: 0 });
}

function openAsFile(): Readable {
  const status = attempt(() => fstatSync(0));
  const isFile = status?.isFile() || status?.isCharacterDevice();
  const close = (_fd: number, done: () => void): void => done();
  const stream = createReadStream("", { fd: 0, fs: { read: readWhenReady, close }, autoClose: !isFile });
  // A file stream would first wait for its read, which on a quiet pipe never returns.
  stream._destroy = (error, done): void => done(error);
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
    // A terminal of another user, as after `su`, cannot be opened again. It can still be read.
    made ??= (tty().isatty(0) && attempt(openTerminal)) || openAsFile();
    return made;
  };
  Object.defineProperty(process, "stdin", { configurable: true, enumerable: true, get });
}
