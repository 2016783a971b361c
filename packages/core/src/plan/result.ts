import type { Call } from "../async/call";
import { futureOf } from "../async/futures";
import type { Library } from "../binding/library";
import { Handle } from "../handles/handle";
import { native, type Wire } from "../native/addon";
import type { FutureShape } from "../values/deferred";
import { explain } from "../values/mismatch";
import { isThenable, type Shape } from "../values/shape";

export interface ResultContext {
  /** The method, for messages. */
  what(): string;
  library(): Library;
  timeout: number;
  /** Where nothing is returned and waiting cannot work, the promise may run on by itself. */
  mayDetach: boolean;
}

const CANNOT_WAIT: Readonly<Record<"loop" | "nested", string>> = {
  loop: "its caller is on the event loop's own thread",
  nested: "its caller was itself called from TypeScript, which holds the lock",
};

/** Converts what a handler returned. A promise completes a future, or is waited for. */
export function resultWire(shape: Shape, value: unknown, call: Call, context: ResultContext): Wire {
  try {
    const isFuture = shape.kind === "future";
    if (typeof value !== "object" && !isFuture) return shape.toWire(value);
    if (Handle.is(value) ? shape.kind === "void" || shape.type.isInstance(value) : value === null)
      return shape.toWire(value);
    if (!isFuture && !isThenable(value)) return shape.toWire(value);

    const standing = isFuture ? "free" : native.standing();
    if (standing !== "free") {
      if (context.mayDetach && shape.kind === "void") return null;
      // The failure below is the one to report, whatever becomes of the promise.
      Promise.resolve(value).catch(() => {});
      throw new TypeError(
        `${context.what()} returned a promise, and Java cannot wait for it: ${CANNOT_WAIT[standing]}. ` +
          "Declare the result as a CompletableFuture, or make the outer call with await inBackground(...).",
      );
    }
    const where = (): string => `The result of ${context.what()}`;
    const options = { where, library: context.library(), resultOf: call, hidden: !isFuture };
    const future = futureOf(value, isFuture ? (shape as FutureShape).element : shape, options);
    if (isFuture) return future;
    native.awaitOnReturn(future);
    return null;
  } catch (error) {
    throw explain(error, `The result of ${context.what()}`);
  }
}
