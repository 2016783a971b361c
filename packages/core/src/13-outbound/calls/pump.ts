import type { Wire } from "../../06-jni/addon/wire";
import type { Handle } from "../../06-jni/handle";
import { type Known, knownConstructor, knownMethod } from "../../06-jni/known";
import { whileWaiting } from "../../11-inbound/keep-alive";
import type { Chunk } from "../../11-inbound/streams/chunks";
import { startInBackground } from "./jobs";

const PUMP: string = ".streams.Pump";
const create: Known<Handle> = knownConstructor(PUMP, "(LObject;Z)V");
const read: Known<unknown> = knownMethod(PUMP, "read", "()LObject;");
const write: Known<void> = knownMethod(PUMP, "write", "(LObject;Z)V");
const close: Known<void> = knownMethod(PUMP, "close", "()V");
const cancel: Known<void> = knownMethod(PUMP, "cancel", "()V");

/** How long a cancelled stream waits for Java's to close, in milliseconds. Some never do while a read waits. */
const PATIENCE: number = 1000;

/** Calls a Java stream on background threads, one step at a time. */
export class Pump {
  readonly #handle: Handle;
  readonly #closes: boolean;
  #isFlushed: boolean = false;
  /** Ends the wait for the step that is under way. */
  #abandon: (() => void) | undefined;
  #closed: Promise<unknown> | undefined;
  #onClose: (() => void) | undefined;

  constructor(stream: Handle, closes: boolean) {
    this.#handle = create(stream, closes);
    this.#closes = closes;
  }

  #step(method: Known<unknown>, ...wires: Wire[]): Promise<unknown> {
    return whileWaiting(
      new Promise((resolve, reject) => {
        const abandon = (): void => resolve(null);
        const step = startInBackground(method.number(), [this.#handle, ...wires], method !== close);
        this.#abandon = abandon;
        step
          .finally(() => {
            if (this.#abandon === abandon) this.#abandon = undefined;
          })
          .then(resolve, reject);
      }),
    );
  }

  /** Null at the end. */
  async read(): Promise<Chunk | null> {
    let chunk: Chunk | null;
    do chunk = (await this.#step(read)) as Chunk | null;
    while (chunk?.length === 0);
    return chunk;
  }

  write(chunk: Chunk, flushes: boolean): Promise<unknown> {
    this.#isFlushed = flushes;
    return this.#step(write, chunk, flushes);
  }

  /** Flushes and closes. A step takes two changes of thread, so one that would do nothing is left out. */
  async end(): Promise<void> {
    if (!this.#isFlushed) await this.#step(write, null, true);
    await this.close();
  }

  whenClosed(callback: () => void): void {
    this.#onClose = callback;
  }

  /** Cancels the step that is under way, if there is one. */
  close(): Promise<unknown> {
    this.#onClose?.();
    if (this.#abandon) this.#closed ??= this.#cancel(this.#abandon);
    this.#closed ??= this.#closes ? this.#step(close) : Promise.resolve();
    return this.#closed;
  }

  #cancel(abandon: () => void): Promise<unknown> {
    cancel(this.#handle);
    abandon();
    const closing = this.#step(close);
    const timer = setTimeout(() => this.#abandon?.(), PATIENCE);
    return closing.finally(() => clearTimeout(timer));
  }
}
