import type { Recipe } from "../06-jni/addon/wire";
import type { Handle } from "../06-jni/handle";
import { type Known, knownStatic } from "../06-jni/known";
import type { Element } from "../08-values/shape";
import { catchingLibrary } from "../10-errors/mapped";
import { toError } from "../10-errors/to-error";
import { internalCallback } from "./callbacks";
import { whileWaiting } from "./keep-alive";
import { type FutureOptions, PendingFuture } from "./pending-future";

const FUTURES: string = ".async.Futures";
const watch: Known<void> = knownStatic(FUTURES, "watch", "(LObject;Ljava/util/function/BiConsumer;)V");

/** A CompletableFuture that settles as the promise does. */
export function futureOf(value: unknown, element: Element, options: FutureOptions): Recipe {
  return new PendingFuture(value, element, options).recipe();
}

/** Settles as any Java future does. Its value stays a live handle, unless it is a string, a box or a primitive array. */
export function promiseOf(future: Handle): Promise<unknown> {
  const library = catchingLibrary();
  return whileWaiting(
    new Promise((resolve, reject) => {
      const done = (value: unknown, failure: Handle | null): void =>
        failure ? reject(toError(failure, library)) : resolve(value);
      watch(future, internalCallback("java.util.function.BiConsumer", done));
    }),
  );
}
