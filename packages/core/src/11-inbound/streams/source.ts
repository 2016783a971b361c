import type { Caller } from "../../08-values/arrivals";
import { isNodeSource, isWebSource } from "../../08-values/forms";
import type { Library } from "../../09-library/library";
import type { Tenure } from "../../09-library/tenure";
import { bindToCall, runningLibrary } from "../context/call-context";
import type { Cause } from "../context/causes";
import { BY_JAVA, failed } from "../context/causes";
import type { Part } from "../context/ending";
import { Ending } from "../context/ending";
import { type Chunk, ChunkConverter } from "./chunks";
import { whenDestroyedSilently } from "./death";
import type { Remote, Request } from "./remote";

interface Puller {
  next(): Promise<{ done?: boolean; value?: unknown }>;
  cancel(): unknown;
}

/** The iterators of both sorts of streams would put off a cancellation until the read before it has ended. */
function pullerOf(stream: AsyncIterable<unknown>, fail: (error: unknown) => void): Puller {
  if (isWebSource(stream)) {
    const reader = stream.getReader();
    return { next: () => reader.read(), cancel: () => reader.cancel() };
  }
  const iterator = stream[Symbol.asyncIterator]();
  if (!isNodeSource(stream)) return { next: () => iterator.next(), cancel: () => iterator.return?.() };
  // Java learns of an error when it next reads.
  stream.on("error", () => {});
  const unwatch = whenDestroyedSilently(
    stream,
    () => stream.readableEnded || fail(new Error("The stream was destroyed before its end.")),
  );
  const cancel = (): void => {
    unwatch();
    stream.destroy();
  };
  return { next: () => iterator.next(), cancel };
}

const where = (): string => "The stream's next chunk";

/** What an InputStream or a Reader reads. It pulls a chunk only when Java asks for one. */
export class Source implements Remote, Part {
  readonly isHeldByJava: boolean = true;
  readonly #library: Library = runningLibrary();
  readonly tenure: Tenure = this.#library.tenure;
  readonly #ending: Ending;
  readonly #puller: Puller;
  readonly #converter: ChunkConverter;
  /** A generator runs in a microtask, as the code after an await does, and so with its call's Java context. */
  readonly #soon: <T>(step: () => T) => Promise<Awaited<T>> = bindToCall(async (step): Promise<never> => {
    await undefined;
    return step() as never;
  });
  /** An iterator that has thrown would go on to report a clean end. */
  #failure: { error: unknown } | undefined;
  #wait: { resolve(chunk: Chunk | null): void; reject(error: unknown): void } | undefined;
  #cancelled: Promise<null> | undefined;

  constructor(stream: AsyncIterable<unknown>, isText: boolean, caller: Caller | undefined) {
    this.#puller = pullerOf(stream, (error) => this.#fail(error));
    this.#converter = new ChunkConverter(isText);
    this.#ending = Ending.forPart(caller);
    this.#ending.add(this);
    this.#ending.throwIfCutShort(where, this.#library);
  }

  cut(cause: Cause): void {
    if (cause.failure) this.#fail(cause.failure(where(), this.#library));
    this.#deliver(null);
    void this.#cancel();
  }

  answer(request: Request, _chunk: unknown, canWait: boolean): unknown {
    if (request !== "read") return this.#close(canWait && request === "close");
    if (this.#failure) throw this.#failure.error;
    if (!canWait) {
      throw new TypeError(
        "Java cannot wait for a stream here: its caller holds the lock, or is the event loop's thread. " +
          "Make the call with await inBackground(...).",
      );
    }
    // Java has closed it on another thread, and takes this for no end of the data.
    if (this.#cancelled) return null;
    return new Promise((resolve, reject) => {
      const before = this.#wait;
      this.#wait = { resolve, reject };
      before?.reject(new Error("Two threads read one stream at once."));
      if (!before) void this.#soon(() => this.#read());
    });
  }

  async #read(): Promise<void> {
    let isOwnError = true;
    try {
      const { done, value } = await this.#puller.next();
      isOwnError = done === true;
      if (done) this.#converter.finish();
      if (done) this.#ending.useUp(this);
      this.#deliver(done ? null : this.#converter.convert(value));
    } catch (error) {
      // A chunk that is unfit leaves the stream's own code running.
      if (!isOwnError) this.#ending.giveUp(this, failed(error));
      this.#fail(error);
    }
  }

  #deliver(chunk: Chunk | null): void {
    this.#wait?.resolve(chunk);
    this.#wait = undefined;
  }

  #fail(error: unknown): void {
    this.#failure ??= { error };
    this.#wait?.reject(this.#failure.error);
    this.#wait = undefined;
    this.#ending.useUp(this, true);
  }

  #cancel(): Promise<null> {
    this.#cancelled ??= this.#soon(() => this.#puller.cancel()).then(
      () => null,
      (error) => (this.#failure || this.#ending.explains(error) ? null : Promise.reject(error)),
    );
    return this.#cancelled;
  }

  /** A generator ends only when its step does, which may be never. */
  #close(canWait: boolean): Promise<null> | null {
    const isIdle = !this.#wait && !this.#cancelled;
    this.#ending.giveUp(this, BY_JAVA.abandoned);
    const cancelled = this.#cancel();
    return canWait && isIdle ? cancelled : null;
  }
}
