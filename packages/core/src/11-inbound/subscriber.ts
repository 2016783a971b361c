import type { Handle } from "../06-jni/handle";
import { type Known, knownMethod, knownStatic } from "../06-jni/known";
import { promiseOf } from "./futures";

const SUBSCRIBER: string = ".async.PullingSubscriber";
const subscribeTo: Known<Handle> = knownStatic(
  SUBSCRIBER,
  "subscribeTo",
  "(Ljava/util/concurrent/Flow$Publisher;)Ldev/tsjni/bridge/async/PullingSubscriber;",
);
const request: Known<Handle> = knownMethod(SUBSCRIBER, "next", "()LObject;");
const cancel: Known<void> = knownMethod(SUBSCRIBER, "cancel", "()V");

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
