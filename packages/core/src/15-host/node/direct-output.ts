import { fstatSync, writeSync } from "node:fs";
import type { Writable } from "node:stream";
import { attempt } from "../../01-system/attempt";
import { net, stream } from "../../01-system/built-ins";

/** A package that replaces `fs.writeSync` does not see the output of Node's own streams either. */
const writeSome: typeof writeSync = writeSync;
const pause: Int32Array = new Int32Array(new SharedArrayBuffer(4));

/** Gives what has failed, if anything has. */
function writeAll(fd: number, bytes: Uint8Array): Error | undefined {
  for (let written = 0; written < bytes.length; ) {
    try {
      written += writeSome(fd, bytes, written);
    } catch (error) {
      // A full pipe may have been made non-blocking by another process.
      if ((error as NodeJS.ErrnoException).code !== "EAGAIN") return error as Error;
      Atomics.wait(pause, 0, 0, 1);
    }
  }
  return undefined;
}

/** A socket, as Node has for a pipe, but with no handle: that would make the descriptor non-blocking. */
function pipeOutput(fd: number): Writable {
  const socket = new (net().Socket)({ readable: false, writable: true });
  let count = 0;
  // Node asks the handle for these.
  Object.defineProperties(socket, {
    bytesWritten: { configurable: true, get: (): number => count },
    bufferSize: { configurable: true, get: (): number => socket.writableLength },
    pending: { configurable: true, value: false },
  });
  return Object.assign(socket, {
    _type: "pipe",
    _write(chunk: string | Uint8Array, encoding: BufferEncoding, done: (error?: Error) => void): void {
      const bytes = typeof chunk === "string" ? Buffer.from(chunk, encoding) : chunk;
      count += bytes.length;
      done(writeAll(fd, bytes));
    },
    _writev: undefined,
    ref: () => socket,
    unref: () => socket,
  });
}

function fileOutput(fd: number): Writable {
  const writable = new (stream().Writable)({ write: (bytes, _encoding, done) => done(writeAll(fd, bytes)) });
  return Object.assign(writable, { _type: "fs", readable: false });
}

/** A stream whose every write has reached the descriptor when it returns. */
export function directOutput(fd: number): Writable {
  const status = attempt(() => fstatSync(fd));
  return status?.isFIFO() || status?.isSocket() ? pipeOutput(fd) : fileOutput(fd);
}
