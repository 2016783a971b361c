import type { Wire } from "../06-jni/addon/wire";
import { Handle } from "../06-jni/handle";
import { type Known, knownStatic } from "../06-jni/known";
import type { Caller } from "../08-values/arrivals";
import type { Declared, Kind } from "../08-values/kind";
import type { Adapter, Element } from "../08-values/shape";
import { SourceShape } from "../08-values/source-shape";
import { futureOf } from "../11-inbound/futures";

const ofFuture: Known<unknown> = knownStatic(".async.Reactive", "ofFuture", "(LClass;LObject;)LObject;");

/** One value at most, as a Mono has. It arrives as a handle, for `toJs`. */
class SingleShape extends SourceShape {
  /** An async handler may return one of Java's own. */
  override get promised(): Element {
    const { element, type } = this;
    return {
      type: element.type,
      toWire: (value, caller) => (Handle.is(value) && type.isInstance(value) ? value : element.toWire(value, caller)),
    };
  }

  override get adapter(): Adapter {
    return (future) => ofFuture.recipe(this.type.handle, future);
  }

  protected convert(value: unknown, caller?: Caller): Wire {
    const { adapter } = this;
    return futureOf(value, this.promised, { where: () => `The value of a ${this.name}`, caller, adapter });
  }
}

const VALUE: Declared = {
  arrives: (use) => use.handle(),
  accepted: (use) => `PromiseLike<${use.isVoid(0) ? "unknown" : use.argument(0)}>`,
};
const RX: string = "io.reactivex.rxjava3.core";

/** Null and undefined make one of these empty. */
export const MAY_BE_EMPTY: readonly string[] = ["reactor.core.publisher.Mono", "io.smallrye.mutiny.Uni", `${RX}.Maybe`];

export const singleKind: Kind<"single"> = {
  name: "single",
  Shape: SingleShape,
  java: {
    named: Object.fromEntries([...MAY_BE_EMPTY, `${RX}.Single`, `${RX}.Completable`].map((name) => [name, VALUE])),
  },
  takes: { promise: "lastResort" },
  generatedFor: {},
};
