import type { Writable } from "node:stream";
import { isWebSink } from "../../08-values/forms";
import type { Remote, Request } from "./remote";

type Done = (error?: unknown) => void;

interface Pusher {
  /** False if the stream is full. */
  write(chunk: unknown, done: Done): boolean;
  close(done: Done): void;
}

function webPusherOf(stream: WritableStream, fail: Done): Pusher {
  const writer = stream.getWriter();
  const failing = (done: Done) => (reason: unknown) => done(reason ?? new Error("The stream was aborted."));
  writer.closed.catch(failing(fail));
  return {
    write(chunk, done) {
      writer.write(chunk).then(() => done(), failing(done));
      return (writer.desiredSize ?? 0) > 0;
    },
    close: (done) => writer.close().then(() => done(), failing(done)),
  };
}

function nodePusherOf(stream: Writable, fail: Done): Pusher {
  stream.on("error", fail);
  // A stream that is destroyed need not answer the write that is under way.
  stream.on("close", () => stream.writableFinished || fail(new Error("The stream was destroyed before its end.")));
  return {
    write: (chunk, done) => stream.write(chunk, done),
    close: (done) => (stream.writableFinished ? done() : stream.end(done)),
  };
}

/** What an OutputStream or a Writer writes to. Java waits while it is full. */
export class Sink implements Remote {
  readonly #pusher: Pusher;
  readonly #waiters: (() => void)[] = [];
  #unfinished: number = 0;
  #failure: { error: unknown } | undefined;

  constructor(stream: Writable | WritableStream) {
    const fail: Done = (error) => this.#note(error);
    this.#pusher = isWebSink(stream) ? webPusherOf(stream, fail) : nodePusherOf(stream, fail);
  }

  #note(error: unknown): void {
    if (error) this.#failure ??= { error };
    if (this.#failure || this.#unfinished === 0) for (const wake of this.#waiters.splice(0)) wake();
  }

  #start(): Done {
    this.#unfinished++;
    return (error) => {
      this.#unfinished--;
      this.#note(error);
    };
  }

  #throwIfFailed(): null {
    if (this.#failure) throw this.#failure.error;
    return null;
  }

  #finished(): Promise<null> | null {
    if (this.#failure || this.#unfinished === 0) return this.#throwIfFailed();
    return new Promise<void>((wake) => this.#waiters.push(wake)).then(() => this.#throwIfFailed());
  }

  /** Where Java cannot wait, the stream buffers all that it is given, and a failure to close it is a stray error. */
  answer(request: Request, chunk: unknown, canWait: boolean): unknown {
    this.#throwIfFailed();
    if (request === "close") this.#pusher.close(this.#start());
    const hasRoom = request === "write" && this.#pusher.write(chunk, this.#start());
    const outcome = !hasRoom && (canWait || request === "close") ? this.#finished() : null;
    return canWait ? outcome : null;
  }
}
