import type { Wire } from "../02-jni/addon";
import { isAsyncIterable } from "../04-values/forms";
import type { Generated, Kind } from "../04-values/kind";
import { SourceShape } from "../04-values/source-shape";
import { iteratorOf, publisherOf } from "../07-inbound/publishers";

class PublisherShape extends SourceShape {
  protected convert(value: unknown): Wire {
    if (!isAsyncIterable(value)) throw this.mismatch(value, "Use an async generator, or any async iterable.");
    return publisherOf(value, this.element);
  }

  protected override adopt(value: unknown): AsyncIterable<unknown> {
    const publisher = this.requireOwn(value);
    return { [Symbol.asyncIterator]: () => iteratorOf(publisher, (item) => this.element.fromLive(item)) };
  }
}

const PUBLISHER: string = "java.util.concurrent.Flow$Publisher";
const ONE_WAY: Generated = { java: PUBLISHER, parts: ["Item"], arrivesAs: "AsyncIterable" };

export const publisherKind: Kind<"publisher"> = {
  name: "publisher",
  Shape: PublisherShape,
  java: { named: { [PUBLISHER]: { arrives: (use) => `AsyncIterable<${use.argument(0)}>` } } },
  takes: { stream: "asItIs" },
  generatedFor: {
    AsyncIterable: { java: PUBLISHER, parts: ["Item"] },
    AsyncIterableIterator: ONE_WAY,
    AsyncGenerator: ONE_WAY,
    Channel: ONE_WAY,
  },
};
