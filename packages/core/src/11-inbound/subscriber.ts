import { perRuntime } from "../04-runtime/per-runtime";
import { Mode } from "../06-jni/addon/wire";
import type { Handle } from "../06-jni/handle";
import { type Known, knownMethod, knownRelay, knownStatic } from "../06-jni/known";
import { type JavaType, perType } from "../07-reflection/java-type";
import { untilCutShort } from "./context/signal";
import { promiseOf } from "./futures";

const SUBSCRIBER: string = ".async.PullingSubscriber";
const subscribeTo: Known<Handle> = knownRelay(
  SUBSCRIBER,
  "subscribeTo",
  "(LObject;)Ldev/tsjni/bridge/async/PullingSubscriber;",
);
const request: Known<Handle> = knownMethod(SUBSCRIBER, "next", "()Ljava/util/concurrent/CompletableFuture;");
const cancel: Known<void> = knownMethod(SUBSCRIBER, "cancel", "()V");
const findSort: Known<Sort> = knownStatic(".async.Reactive", "sortOf", "(LClass;)LString;");
const findNullItem: Known<Handle> = knownStatic(".async.KotlinFlows", "nullItem", "()LObject;", Mode.handle);

/** Whether a class gives one value at most, as a Mono does, or many, as any publisher does. */
export type Sort = "single" | "many" | null;

export const sortOf: (type: JavaType) => Sort = perType((type) => findSort(type.handle));

/** What a publisher carries in place of a Flow's null. */
export const nullItem: () => Handle = perRuntime(() => findNullItem());

/** Requests one item per step. It cancels if the loop is left early, or the call that runs the loop is cut short. */
export async function* iteratorOf(source: Handle, convert: (item: unknown) => unknown): AsyncGenerator<unknown> {
  const subscriber = subscribeTo(source);
  try {
    for (;;) {
      const item = await untilCutShort(promiseOf(request(subscriber)));
      if (item === null) return;
      yield convert(item === nullItem() ? null : item);
    }
  } finally {
    cancel(subscriber);
  }
}

/** Null if it is empty. It waits for the end too, since a cancellation would roll a transaction back. */
export async function resultOf(single: Handle): Promise<unknown> {
  let value: unknown = null;
  for await (const item of iteratorOf(single, (each) => each)) value = item;
  return value;
}
