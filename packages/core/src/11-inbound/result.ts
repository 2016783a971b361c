import { nativeBindings } from "../06-jni/addon/bindings";
import { nativeLock } from "../06-jni/addon/lock";
import type { Recipe, Wire } from "../06-jni/addon/wire";
import { Handle } from "../06-jni/handle";
import { isThenable } from "../08-values/forms";
import { explain } from "../08-values/mismatch";
import type { Shape } from "../08-values/shape";
import type { Library } from "../09-library/library";
import type { Call } from "./context/call";
import { BY_JAVA } from "./context/causes";
import { Ending } from "./context/ending";
import type { Tally } from "./context/tally";
import { futureOf } from "./futures";
import type { FutureOptions } from "./pending-future";
import { Suspension } from "./suspension";

export interface ResultContext {
  /** The method, for messages. */
  what(): string;
  library(): Library;
  timeout: number;
  /** Where nothing is returned and waiting cannot work, the promise may run on by itself. */
  mayDetach: boolean;
  /** It gets the rest of a call that goes on after its handler. */
  tally?: Tally;
}

const CANNOT_WAIT: Readonly<Record<"loop" | "nested", string>> = {
  loop: "its caller is on the event loop's own thread",
  nested: "its caller was itself called from TypeScript, which holds the lock",
};

/** What C++ hands back if it cannot make a Java object of it. */
type Returned = Recipe & { ending?: Ending };

function wholeResultOf(call: Call, context: ResultContext): FutureOptions {
  return {
    where: () => `The result of ${context.what()}`,
    library: context.library(),
    caller: call,
    isWholeResult: true,
  };
}

function suspend(suspension: Suspension, call: Call, context: ResultContext): Wire {
  const { value, element, adapter } = suspension;
  if (suspension.isByHandler) return value as Handle;
  const isLater = isThenable(value) && !element.promised;
  return isLater
    ? futureOf(value, element, { ...wholeResultOf(call, context), adapter, hasStages: true })
    : element.toWire(value, call);
}

function convert(shape: Shape, value: unknown, call: Call, context: ResultContext): Wire {
  const { promised } = shape;
  const isFuture = promised !== undefined;
  if (typeof value !== "object" && !isFuture) return shape.toWire(value, call);
  if (value instanceof Suspension) return suspend(value, call, context);
  if (Handle.is(value) ? shape.isVoid || shape.type.isInstance(value) : value === null && !shape.adapter)
    return shape.toWire(value, call);
  if (!isFuture && !isThenable(value)) return shape.toWire(value, call);

  const origin = isFuture ? "outermost" : nativeLock.callOrigin();
  if (origin !== "outermost") {
    if (context.mayDetach && shape.isVoid) return shape.toWire(undefined);
    // The failure below is the one to report, whatever becomes of the promise.
    Promise.resolve(value).catch(() => {});
    throw new TypeError(
      `${context.what()} returned a promise, and Java cannot wait for it: ${CANNOT_WAIT[origin]}. ` +
        "Declare the result as a CompletableFuture, or make the outer call with await inBackground(...).",
    );
  }
  const future = futureOf(value, promised ?? shape, {
    ...wholeResultOf(call, context),
    hidden: !isFuture,
    adapter: shape.adapter,
  });
  if (isFuture) return future;
  nativeBindings.awaitOnReturn(future);
  return null;
}

/** Converts what a handler returned. A promise completes a future, or is waited for. */
export function resultWire(shape: Shape, value: unknown, call: Call, context: ResultContext): Wire {
  try {
    const wire = convert(shape, value, call, context);
    const { ending } = call;
    if (ending && context.tally) ending.countFor(context.tally);
    if (ending && Array.isArray(wire)) (wire as Returned).ending = ending;
    return wire;
  } catch (error) {
    const explained = explain(error, `The result of ${context.what()}`);
    Ending.of(call).cutShort({ reason: () => explained });
    throw explained;
  }
}

/** The caller has got an exception in place of this result, and so will never use its parts. */
export function onResultLost(wire: Wire): void {
  if (Array.isArray(wire)) (wire as Returned).ending?.cutShort(BY_JAVA.lost);
}
