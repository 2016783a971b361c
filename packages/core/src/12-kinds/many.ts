import type { Wire } from "../06-jni/addon/wire";
import { type Known, knownStatic } from "../06-jni/known";
import type { Caller } from "../08-values/arrivals";
import { isAsyncIterable, isIterable } from "../08-values/forms";
import type { Declared, Kind } from "../08-values/kind";
import { SourceShape } from "../08-values/source-shape";
import { Publisher } from "../11-inbound/publisher";

const FLOW: string = "kotlinx.coroutines.flow.Flow";
const of: Known<unknown> = knownStatic(".async.Reactive", "of", "(LClass;LObject;)LObject;");

async function* eachOf(items: Iterable<unknown>): AsyncGenerator<unknown> {
  yield* items;
}

/** Another library's publisher, such as a Flux. It arrives as a handle, for `for await`. */
class ManyShape extends SourceShape {
  protected convert(value: unknown, caller?: Caller): Wire {
    const items = isAsyncIterable(value) ? value : isIterable(value) ? eachOf(value) : undefined;
    if (!items) throw this.mismatch(value, "Use an async generator, or any iterable.");
    const publisher = new Publisher(items, this.element, caller, this.type.simpleName, this.type.name === FLOW);
    return of.recipe(this.type.handle, publisher.open());
  }
}

/** Only a Flow may have nulls, and its class file does not tell whether it has. */
function itemsOf(name: string): Declared {
  const orNull = name === FLOW ? " | null" : "";
  return {
    arrives: (use) => use.handle(),
    accepted: (use) => `AsyncIterable<${use.argument(0)}${orNull}> | $Elements<${use.argument(0)}${orNull}>`,
  };
}

const NAMES: readonly string[] = [
  "reactor.core.publisher.Flux",
  "org.reactivestreams.Publisher",
  "io.smallrye.mutiny.Multi",
  "io.reactivex.rxjava3.core.Flowable",
  "io.reactivex.rxjava3.core.Observable",
  FLOW,
];

export const manyKind: Kind<"many"> = {
  name: "many",
  Shape: ManyShape,
  java: { named: Object.fromEntries(NAMES.map((name) => [name, itemsOf(name)])) },
  takes: { stream: "lastResort" },
  generatedFor: {},
};
