import { threadId } from "node:worker_threads";
import { currentLibrary, type Library } from "../binding/library";
import { internalCallback } from "../callbacks/implement";
import { toError } from "../errors/to-error";
import { timedOut, toThrowable } from "../errors/to-throwable";
import type { Handle } from "../handles/handle";
import type { Recipe, Wire } from "../native/addon";
import { type Known, knownStatic } from "../native/known";
import { explain } from "../values/mismatch";
import { boxed } from "../values/primitives";
import type { Shape } from "../values/shape";
import { whileWaiting } from "./keep-alive";

const FUTURES: string = ".threads.Futures";
const create: Known<unknown> = knownStatic(FUTURES, "create", "(DZLRunnable;)LObject;");
const settle: Known<void> = knownStatic(FUTURES, "settle", "(DLObject;LThrowable;)V");
const watch: Known<void> = knownStatic(FUTURES, "watch", "(LObject;Ljava/util/function/BiConsumer;)V");

/** Workers share Java's table of futures. */
let lastId: number = threadId * 2 ** 40;

export interface FutureOptions {
  /** Names the value in a message. */
  where(): string;
  library?: Library;
  controller?: AbortController | null;
  timeout?: number;
  /** Only the waiting caller holds the future. */
  hidden?: boolean;
}

/** A CompletableFuture that settles as the promise does. */
export function futureOf(promise: unknown, element: Shape, options: FutureOptions): Recipe {
  const { where, controller, timeout, library = currentLibrary() } = options;
  const id = ++lastId;
  const fail = (error: unknown): void => settle(id, null, toThrowable(error, library, false));
  const expire = (): void => {
    const failure = timedOut(where(), timeout as number, library);
    settle(id, null, failure);
    controller?.abort(new DOMException("The call's time limit has passed.", "TimeoutError"));
  };
  const timer = timeout ? setTimeout(expire, timeout).unref() : undefined;
  Promise.resolve(promise).then(
    (value) => {
      clearTimeout(timer);
      try {
        const wire: Wire = element.toWire(value);
        settle(id, element.type.primitive ? boxed(element.type.primitive, wire) : wire, null);
      } catch (error) {
        fail(explain(error, where()));
      }
    },
    (error) => {
      clearTimeout(timer);
      fail(error);
    },
  );
  const onCancel = controller ? internalCallback("java.lang.Runnable", () => controller.abort()) : null;
  return create.recipe(id, options.hidden ?? false, onCancel);
}

/** Settles as any Java future does. Its value comes as the result of a call does. */
export function promiseOf(future: Handle): Promise<unknown> {
  return whileWaiting(
    new Promise((resolve, reject) => {
      const done = (value: unknown, failure: Handle | null): void =>
        failure ? reject(toError(failure)) : resolve(value);
      watch(future, internalCallback("java.util.function.BiConsumer", done));
    }),
  );
}
