import { threadId } from "node:worker_threads";
import { counter, perRuntime } from "../04-runtime/per-runtime";
import { nativeBindings, Stop } from "../06-jni/addon/bindings";
import type { Recipe, Wire } from "../06-jni/addon/wire";
import type { Handle } from "../06-jni/handle";
import { type Known, knownStatic } from "../06-jni/known";
import { currentLibrary } from "../09-library/libraries";
import type { Library } from "../09-library/library";
import { heapExhausted, orphaned, timedOut, timeoutMessage, toThrowable } from "../10-errors/to-throwable";
import { internalCallback } from "./callbacks";
import type { Call, TimeLimit } from "./context/call";
import { runningCall } from "./context/call-context";

const FUTURES: string = ".async.Futures";
const LISTENER: string = "Ljava/util/function/BiConsumer;";
const create: Known<unknown> = knownStatic(FUTURES, "create", `(DZ${LISTENER})LObject;`);
const limit: Known<unknown> = knownStatic(FUTURES, "limit", "(LObject;DLClassLoader;LString;)LObject;");
const settle: Known<boolean> = knownStatic(FUTURES, "settle", "(DLObject;LThrowable;Z)Z");

export interface FutureOptions {
  /** Names the value in a message. */
  where(): string;
  library?: Library;
  /** The call whose result this is. The future then has that call's signal and time limit. */
  resultOf?: Call;
  /** Only the waiting caller holds the future. */
  hidden?: boolean;
}

/** Workers share Java's table of futures. */
const nextId: () => number = counter(threadId * 2 ** 40);
const pending: () => Map<number, PendingFuture> = perRuntime(() => new Map());

/** A Java future that waits for a promise. It does not keep the promise alive, which tells when none can settle it. */
export class PendingFuture {
  static readonly #listener: () => Handle = perRuntime(() =>
    internalCallback("java.util.function.BiConsumer", PendingFuture.#onEndedByJava),
  );

  readonly #id: number = nextId();
  readonly #promise: WeakRef<Promise<unknown>>;
  readonly #options: FutureOptions;
  readonly #library: Library;
  readonly #call: Call | undefined;
  readonly #timeLimit: TimeLimit | null;

  constructor(promise: Promise<unknown>, options: FutureOptions) {
    const { resultOf, library = currentLibrary() } = options;
    this.#promise = new WeakRef(promise);
    this.#options = options;
    this.#library = library;
    this.#call = resultOf ?? runningCall();
    this.#timeLimit = resultOf && resultOf.timeLimit?.id === resultOf.id ? resultOf.timeLimit : null;
    if (this.#timeLimit) this.#timeLimit.pending++;
    pending().set(this.#id, this);
  }

  /** Java keeps the time, since a timer here would wait for the loop, and the loop may be waiting in Java. */
  recipe(): Recipe {
    const future = create.recipe(this.#id, this.#options.hidden ?? false, PendingFuture.#listener());
    if (!this.#timeLimit) return future;
    const message = timeoutMessage(this.#options.where(), this.#timeLimit.length);
    return limit.recipe(future, this.#timeLimit.remaining, this.#library.loader, message);
  }

  complete(value: Wire): void {
    settle(this.#id, value, null, this.#isUnseen());
    this.#forget();
  }

  reject(error: unknown): void {
    if (pending().has(this.#id)) this.#fail(toThrowable(error, this.#library, false));
  }

  #fail(failure: Handle): void {
    settle(this.#id, null, failure, this.#isUnseen());
    this.#forget();
  }

  /** Whether the native whose result this is has yet to return, so that Java cannot have added a stage. */
  #isUnseen(): boolean {
    return this.#options.resultOf?.id === nativeBindings.finishingRequest();
  }

  #forget(): void {
    if (pending().delete(this.#id) && this.#timeLimit) this.#timeLimit.pending--;
  }

  /** The signal's listeners are the program's code, and must not run in the middle of a stop. */
  #abort(reason?: DOMException): void {
    const controller = this.#options.resultOf?.controller;
    if (controller) queueMicrotask(() => controller.abort(reason));
  }

  static #onEndedByJava(id: number, hasExpired: boolean): void {
    const future = pending().get(id);
    if (!future) return;
    future.#forget();
    if (hasExpired && future.#timeLimit) future.#timeLimit.expiries++;
    future.#abort(hasExpired ? new DOMException("The call's time limit has passed.", "TimeoutError") : undefined);
  }

  /** Fails the futures of a call whose code was stopped. False if it has none. */
  static failAllOf(call: Call, stop: Stop): boolean {
    const own = [...pending().values()].filter((future) => future.#call === call);
    for (const future of own) {
      const where = future.#options.where();
      const length = call.timeLimit?.length;
      if (stop === Stop.heap) future.#fail(heapExhausted(`The code behind ${lowerFirst(where)}`));
      else future.#fail(length ? timedOut(where, length, future.#library) : orphaned(where, stop, future.#library));
      future.#abort(new DOMException("The call was stopped.", stop === Stop.heap ? "AbortError" : "TimeoutError"));
    }
    return own.length > 0;
  }

  /** Those that no time limit will end. */
  static unlimited(): PendingFuture[] {
    return [...pending().values()].filter((future) => !future.#timeLimit);
  }

  /** Call it after a full collection, when no reaction can be queued any more. */
  failIfOrphaned(stop: Stop): void {
    if (!pending().has(this.#id) || this.#promise.deref()) return;
    this.#fail(orphaned(this.#options.where(), stop, this.#library));
    this.#abort();
  }
}

function lowerFirst(text: string): string {
  return text[0].toLowerCase() + text.slice(1);
}
