import type { Wire } from "../06-jni/addon/wire";
import type { Caller } from "../08-values/arrivals";
import { isThenable } from "../08-values/forms";
import type { Declared, Generated, Kind } from "../08-values/kind";
import type { Shape } from "../08-values/shape";
import { SourceShape } from "../08-values/source-shape";
import { futureOf, promiseOf } from "../11-inbound/futures";

class FutureShape extends SourceShape {
  override get promised(): Shape {
    return this.element;
  }

  protected convert(value: unknown, caller?: Caller): Wire {
    if (!isThenable(value)) throw this.mismatch(value, "Use a promise.");
    return futureOf(value, this.element, { where: () => `The value of a ${this.name}`, caller });
  }

  protected override adopt(future: unknown): Promise<unknown> {
    const promise = promiseOf(this.requireOwn(future)).then((value) => this.element.fromLive(value));
    // The future is Java's, and TypeScript owes nobody a look at it.
    promise.catch(() => {});
    return promise;
  }
}

const PROMISE: Declared = {
  arrives: (use) => `Promise<${use.argument(0)}>`,
  accepted: (use) => `PromiseLike<${use.isVoid(0) ? "unknown" : use.argument(0)}>`,
  instanceOf: "Promise",
};
const FUTURE: Generated = { java: "java.util.concurrent.CompletableFuture", parts: [""] };

export const futureKind: Kind<"future"> = {
  name: "future",
  Shape: FutureShape,
  java: {
    named: {
      "java.util.concurrent.CompletableFuture": PROMISE,
      "java.util.concurrent.CompletionStage": PROMISE,
      "java.util.concurrent.Future": PROMISE,
    },
  },
  takes: { promise: "asItIs" },
  generatedFor: { Promise: FUTURE, PromiseLike: FUTURE },
};
