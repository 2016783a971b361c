import { threadId } from "node:worker_threads";
import type { Numbered } from "../04-runtime/numbered";
import { counter, perRuntime } from "../04-runtime/per-runtime";
import { nativeBindings, type Stop } from "../06-jni/addon/bindings";
import type { Recipe, Wire } from "../06-jni/addon/wire";
import type { Handle } from "../06-jni/handle";
import { type Known, knownStatic } from "../06-jni/known";
import type { Caller } from "../08-values/arrivals";
import { explain } from "../08-values/mismatch";
import { boxed } from "../08-values/primitives";
import type { Adapter, Element } from "../08-values/shape";
import type { Library } from "../09-library/library";
import { timeoutMessage, toThrowable } from "../10-errors/to-throwable";
import { internalCallback } from "./callbacks";
import type { TimeLimit } from "./context/call";
import { runningLibrary } from "./context/call-context";
import { BY_JAVA, type Cause, failed, type JavaEnd, leftWaiting } from "./context/causes";
import { Ending, openCalls, type Part } from "./context/ending";

const PROMISED: string = ".async.Promised";
const listen: Known<void> = knownStatic(PROMISED, "listen", "(DLjava/util/function/BiConsumer;)V");
const create: Known<unknown> = knownStatic(PROMISED, "create", "(DZ)LObject;");
const limit: Known<unknown> = knownStatic(PROMISED, "limit", "(LObject;DLClassLoader;LString;)LObject;");
const settle: Known<boolean> = knownStatic(PROMISED, "settle", "(DLObject;LThrowable;Z)Z");
const drop: Known<void> = knownStatic(PROMISED, "drop", "(D)V");

export interface FutureOptions {
  /** Names the value in a message. */
  where(): string;
  library?: Library;
  /** The call whose result this is a part of. */
  caller?: Caller;
  /** It is what the handler has returned, and so has the call's time limit. */
  isWholeResult?: boolean;
  /** Only the waiting caller holds the future. */
  hidden?: boolean;
  /** Makes what Java gets of the future. */
  adapter?: Adapter;
  /** That adds a stage to it. */
  hasStages?: boolean;
}

/** Workers share Java's table of futures. */
const FIRST_ID: number = threadId * 2 ** 40;
const nextId: () => number = counter(FIRST_ID);
const pending = (): Numbered<PendingFuture> => openCalls().futures as Numbered<PendingFuture>;

/** A Java future that waits for a promise.  */
export class PendingFuture implements Part {
  /** It is tried again if it fails. */
  static readonly #listen: () => Handle = perRuntime(() => {
    const listener = internalCallback("java.util.function.BiConsumer", (id: number, how: JavaEnd) => {
      const future = pending().get(id);
      if (future) future.#endedByJava(how);
    });
    listen(FIRST_ID, listener);
    return listener;
  });

  readonly isHeldByJava: boolean = false;
  readonly ending: Ending;
  readonly #id: number = nextId();
  /** Weak after a stop, which tells whether anything is left to settle it. */
  #promise: Promise<unknown> | WeakRef<Promise<unknown>>;
  readonly #options: FutureOptions;
  readonly #library: Library;
  readonly #timeLimit: TimeLimit | undefined;

  constructor(value: unknown, element: Element, options: FutureOptions) {
    const promise = Promise.resolve(value);
    this.#promise = promise;
    this.#options = options;
    this.#library = options.library ?? runningLibrary();
    this.ending = Ending.forPart(options.caller);
    const { call } = this.ending;
    this.#timeLimit = options.isWholeResult && call?.timeLimit?.id === call?.id ? call?.timeLimit : undefined;
    promise.then(
      (result) => this.#resolve(result, element),
      (error) => this.#reject(error),
    );
    this.ending.add(this);
    this.ending.throwIfCutShort(options.where, this.#library);
    if (this.#timeLimit) this.#timeLimit.pending++;
    pending().add(this.#id, this);
  }

  /** Java keeps the time, since a timer here would wait for the loop, and the loop may be waiting in Java. */
  recipe(): Recipe {
    PendingFuture.#listen();
    const { hidden = false, adapter = (future: Recipe): Recipe => future } = this.#options;
    const future = create.recipe(this.#id, hidden);
    if (!this.#timeLimit) return adapter(future);
    const message = timeoutMessage(this.#options.where(), this.#timeLimit.length);
    return adapter(limit.recipe(future, this.#timeLimit.remaining, this.#library.loader, message));
  }

  cut({ failure }: Cause): void {
    if (!this.#isPending) return;
    if (failure) settle(this.#id, null, failure(this.#options.where(), this.#library), this.#isUnseen());
    else drop(this.#id);
    this.#forget();
  }

  get #isPending(): boolean {
    return pending().get(this.#id) !== undefined;
  }

  /** A result that comes too late is converted too, since that is what ends the streams in it. */
  #resolve(result: unknown, element: Element): void {
    if (!this.#isPending && !this.ending.cause) return;
    try {
      const wire: Wire = element.toWire(result, this.#options.caller);
      if (this.#isPending) this.#settle(element.type.primitive ? boxed(element.type.primitive, wire) : wire, null);
    } catch (error) {
      this.#endEarly(failed(explain(error, this.#options.where())));
    }
  }

  #reject(error: unknown): void {
    try {
      if (this.#isPending) this.#settle(null, toThrowable(error, this.#library, false));
    } catch (failure) {
      this.#endEarly(failed(failure));
    }
  }

  #settle(value: Wire, failure: Handle | null): void {
    if (settle(this.#id, value, failure, this.#isUnseen())) {
      this.#forget();
      this.ending.useUp(this, failure !== null);
    } else {
      this.#endedByJava(this.#timeLimit && this.#timeLimit.remaining <= 0 ? "expired" : "cancelled");
    }
  }

  #endedByJava(how: JavaEnd): void {
    if (how === "expired" && this.#timeLimit) this.#timeLimit.expiries++;
    this.#endEarly(BY_JAVA[how]);
  }

  /** All other parts of a whole result are inside it, where Java will never find them. */
  #endEarly(cause: Cause): void {
    if (this.#options.isWholeResult) this.ending.cutShort(cause);
    else this.ending.giveUp(this, cause);
  }

  /** Whether the native whose result this is has yet to return, so that Java cannot have added a stage. */
  #isUnseen(): boolean {
    const { isWholeResult, hasStages } = this.#options;
    return isWholeResult === true && !hasStages && this.ending.call?.id === nativeBindings.finishingRequest();
  }

  #forget(): void {
    if (pending().delete(this.#id) && this.#timeLimit) this.#timeLimit.pending--;
  }

  /** For after a stop: gives those that no time limit will end, and lets go of their promises. */
  static suspectUnlimited(): PendingFuture[] {
    const unlimited = pending()
      .values()
      .filter((future) => !future.#timeLimit);
    for (const future of unlimited)
      if (!(future.#promise instanceof WeakRef)) future.#promise = new WeakRef(future.#promise);
    return unlimited;
  }

  /** Call it after a full collection, when no reaction can be queued any more. */
  failIfOrphaned(stop: Stop): void {
    if (this.#isPending && this.#promise instanceof WeakRef && !this.#promise.deref())
      this.#endEarly(leftWaiting(stop));
  }
}
