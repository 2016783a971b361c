import type { Writable } from "node:stream";
import type { Caller } from "../../08-values/arrivals";
import type { Library } from "../../09-library/library";
import type { Tenure } from "../../09-library/tenure";
import { bindToCall, runningLibrary } from "../context/call-context";
import { BY_JAVA, type Cause } from "../context/causes";
import { Ending, type Part } from "../context/ending";
import { type Done, type Pusher, pusherOf } from "./pushers";
import type { Remote, Request } from "./remote";

const where = (): string => "The stream's end";

/** What an OutputStream or a Writer writes to. Java waits while it is full. */
export class Sink implements Remote, Part {
  readonly isHeldByJava: boolean = true;
  readonly #library: Library = runningLibrary();
  readonly tenure: Tenure = this.#library.tenure;
  readonly #ending: Ending;
  /** One that is only lent to Java, as an argument, has other users, and is never destroyed from here. */
  readonly #isResult: boolean;
  readonly #pusher: Pusher;
  readonly #inCall: <T>(step: () => T) => T = bindToCall((step) => step());
  readonly #waiters: (() => void)[] = [];
  #unfinished: number = 0;
  #failure: { error: unknown } | undefined;
  #isCut: boolean = false;
  #isClosed: boolean = false;
  /** The stream has finished, by Java's `close` or by its own code. */
  #isOver: boolean = false;

  constructor(stream: Writable | WritableStream, caller: Caller | undefined) {
    this.#ending = Ending.forPart(caller);
    this.#isResult = this.#ending.call !== undefined && this.#ending.call === caller;
    this.#pusher = pusherOf(stream, (error) => {
      this.#isOver = true;
      this.#note(error);
    });
    this.#ending.add(this);
    this.#ending.throwIfCutShort(where, this.#library);
  }

  cut(cause: Cause): void {
    this.#failure ??= { error: cause.failure?.(where(), this.#library) ?? cause.reason() };
    this.#wake();
    if (!this.#isCut && this.#isResult) this.#inCall(() => queueMicrotask(() => this.#pusher.destroy(cause.reason())));
    this.#isCut = true;
  }

  /** Where Java cannot wait, the stream buffers all that it is given, and a failure to close it is a stray error. */
  answer(request: Request, chunk: unknown, canWait: boolean): unknown {
    if (request === "abandon") this.#ending.giveUp(this, BY_JAVA.abandoned);
    const closes = request === "close" || (request === "abandon" && chunk === true);
    if (closes && !this.#isClosed && !this.#isOver && (this.#isCut ? !this.#isResult : !this.#failure))
      this.#push((done) => this.#pusher.close(done));
    this.#isClosed ||= closes;
    if (request === "abandon") return null;
    this.#throwIfFailed();
    const hasRoom = request === "write" && this.#push((done) => this.#pusher.write(chunk, done));
    const outcome = !hasRoom && (canWait || closes) ? this.#finished() : null;
    return canWait ? outcome : null;
  }

  /** A step that throws never calls back. */
  #push<T>(step: (done: Done) => T): T {
    this.#unfinished++;
    const done: Done = (error) => {
      this.#unfinished--;
      this.#note(error);
    };
    try {
      return this.#inCall(() => step(done));
    } catch (error) {
      this.#note(error ?? new Error("The stream has thrown."));
      throw error;
    }
  }

  #note(error: unknown): void {
    if (error) this.#failure ??= { error };
    if (this.#failure || this.#isOver) this.#ending.useUp(this, this.#failure !== undefined);
    if (this.#isIdle) this.#wake();
  }

  get #isIdle(): boolean {
    return this.#failure !== undefined || this.#unfinished === 0 || (this.#isOver && this.#isClosed);
  }

  #wake(): void {
    for (const wake of this.#waiters) wake();
    this.#waiters.length = 0;
  }

  #throwIfFailed(): null {
    if (this.#failure) throw this.#failure.error;
    return null;
  }

  #finished(): Promise<null> | null {
    if (this.#isIdle) return this.#throwIfFailed();
    return new Promise<void>((wake) => this.#waiters.push(wake)).then(() => this.#throwIfFailed());
  }
}
