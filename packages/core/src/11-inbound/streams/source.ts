import { isNodeSource, isWebSource } from "../../08-values/forms";
import { bindToCall } from "../context/call-context";
import { type Chunk, ChunkConverter } from "./chunks";
import type { Remote, Request } from "./remote";

interface Puller {
  next(): Promise<{ done?: boolean; value?: unknown }>;
  cancel(): unknown;
}

/** The iterators of both sorts of streams would put off a cancellation until the read before it has ended. */
function pullerOf(stream: AsyncIterable<unknown>): Puller {
  if (isWebSource(stream)) {
    const reader = stream.getReader();
    return { next: () => reader.read(), cancel: () => reader.cancel() };
  }
  const iterator = stream[Symbol.asyncIterator]();
  if (!isNodeSource(stream)) return { next: () => iterator.next(), cancel: () => iterator.return?.() };
  // Java learns of an error when it next reads.
  stream.on("error", () => {});
  return { next: () => iterator.next(), cancel: () => void stream.destroy() };
}

/** What an InputStream or a Reader reads. It pulls a chunk only when Java asks for one. */
export class Source implements Remote {
  readonly #read: () => Promise<Chunk | null>;
  readonly #cancel: () => Promise<unknown>;
  #failure: { error: unknown } | undefined;
  #endWait: ((end: null) => void) | undefined;

  constructor(stream: AsyncIterable<unknown>, isText: boolean) {
    const [puller, converter] = [pullerOf(stream), new ChunkConverter(isText)];
    const read = async (): Promise<Chunk | null> => {
      // An iterator that has thrown would go on to report a clean end.
      if (this.#failure) throw this.#failure.error;
      try {
        const { done, value } = await puller.next();
        if (done) converter.finish();
        return done ? null : converter.convert(value);
      } catch (error) {
        this.#failure = { error };
        throw error;
      }
    };
    // A generator runs in a microtask, as the code after an await does, and so with its call's Java context.
    this.#read = bindToCall(() => Promise.resolve().then(read));
    this.#cancel = bindToCall(() => Promise.resolve().then(puller.cancel));
  }

  answer(request: Request, _chunk: unknown, canWait: boolean): unknown {
    if (request === "close") return this.#close(canWait);
    if (!canWait) {
      throw new TypeError(
        "Java cannot wait for a stream here: its caller holds the lock, or is the event loop's thread. " +
          "Make the call with await inBackground(...).",
      );
    }
    return new Promise((resolve, reject) => {
      const settling =
        <T>(settle: (outcome: T) => void) =>
        (outcome: T): void => {
          this.#endWait = undefined;
          settle(outcome);
        };
      this.#endWait = resolve;
      this.#read().then(settling(resolve), settling(reject));
    });
  }

  #close(canWait: boolean): Promise<null> | null {
    const isReading = this.#endWait !== undefined;
    this.#endWait?.(null);
    const cancelled = this.#cancel().then(
      () => null,
      (error) => (this.#failure ? null : Promise.reject(error)),
    );
    // A generator ends only when its step does, which may be never.
    return canWait && !isReading ? cancelled : null;
  }
}
