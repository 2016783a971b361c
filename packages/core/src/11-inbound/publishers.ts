import { nativeObjects } from "../06-jni/addon/objects";
import type { Wire } from "../06-jni/addon/wire";
import { Mode } from "../06-jni/addon/wire";
import type { Handle } from "../06-jni/handle";
import { type Known, knownConstructor, knownMethod, knownStatic } from "../06-jni/known";
import type { Shape } from "../08-values/shape";
import { currentLibrary } from "../09-library/libraries";
import { internalCallback } from "./callbacks";
import { bindToCall } from "./context/call-context";
import { futureOf, promiseOf } from "./futures";

const SUBSCRIBER: string = ".async.PullingSubscriber";
const publish: Known<Handle> = knownConstructor(
  ".async.IteratorPublisher",
  "(Ljava/util/function/Supplier;LRunnable;)V",
);
const subscribeTo: Known<Handle> = knownStatic(
  SUBSCRIBER,
  "subscribeTo",
  "(Ljava/util/concurrent/Flow$Publisher;)Ldev/tsjni/bridge/async/PullingSubscriber;",
);
const request: Known<Handle> = knownMethod(SUBSCRIBER, "next", "()LObject;");
const cancel: Known<void> = knownMethod(SUBSCRIBER, "cancel", "()V");

/** A Flow.Publisher that asks the iterator for an item only when its subscriber has asked for one. */
export function publisherOf(source: AsyncIterable<unknown>, element: Shape): Wire {
  const library = currentLibrary();
  let iterator: AsyncIterator<unknown> | undefined;
  const stop = (): void => {
    iterator ??= source[Symbol.asyncIterator]();
    // Nobody is left to tell of a failure but the handler of stray errors.
    void iterator.return?.();
  };
  const pull = async (): Promise<unknown> => {
    iterator ??= source[Symbol.asyncIterator]();
    const { done, value } = await iterator.next();
    if (done) return null;
    if (value === null || value === undefined)
      throw new TypeError(`A Flow.Publisher cannot carry ${value}. Leave it out.`);
    return value;
  };
  const where = (): string => "An item of a Flow.Publisher";
  // The generator runs in a microtask, as the code after an await does, and so with its call's Java context.
  const nextFuture = bindToCall(() => futureOf(Promise.resolve().then(pull), element, { where, library }));
  const next = (): unknown => nativeObjects.convert(nextFuture(), Mode.handle);
  return publish.recipe(
    internalCallback("java.util.function.Supplier", next),
    internalCallback(
      "java.lang.Runnable",
      bindToCall(() => void Promise.resolve().then(stop)),
    ),
  );
}

/** Requests one item of a Flow.Publisher per step, and cancels if the loop is left early. */
export async function* iteratorOf(publisher: Handle, convert: (item: unknown) => unknown): AsyncGenerator<unknown> {
  const subscriber = subscribeTo(publisher);
  try {
    for (let item = await promiseOf(request(subscriber)); item !== null; item = await promiseOf(request(subscriber))) {
      yield convert(item);
    }
  } finally {
    cancel(subscriber);
  }
}
