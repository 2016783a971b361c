import type { Wire } from "../06-jni/addon/wire";
import type { Caller } from "../08-values/arrivals";
import { isAsyncIterable } from "../08-values/forms";
import type { Generated, Kind } from "../08-values/kind";
import { SourceShape } from "../08-values/source-shape";
import { Publisher } from "../11-inbound/publisher";
import { iteratorOf } from "../11-inbound/subscriber";

class PublisherShape extends SourceShape {
  protected convert(value: unknown, caller?: Caller): Wire {
    if (!isAsyncIterable(value)) throw this.mismatch(value, "Use an async generator, or any async iterable.");
    return new Publisher(value, this.element, caller).open();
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
