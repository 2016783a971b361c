import { futureOf, promiseOf } from "../async/futures";
import { iteratorOf, publisherOf } from "../async/publishers";
import { Handle } from "../handles/handle";
import type { Wire } from "../native/addon";
import { isAsyncIterable, isThenable, Shape } from "./shape";

/** A type whose elements come later. */
abstract class SourceShape extends Shape {
  get element(): Shape {
    return this.space.shape(this.description.element as number);
  }

  protected requireOwn(value: unknown): Handle {
    if (Handle.is(value) && this.type.isInstance(value)) return value;
    throw new TypeError(`Java gave a value that is no ${this.name}, though its generic type says so.`);
  }
}

export class FutureShape extends SourceShape {
  protected convert(value: unknown): Wire {
    if (!isThenable(value)) throw this.mismatch(value, "Use a promise.");
    return futureOf(value, this.element, { where: () => `The value of a ${this.name}` });
  }

  protected override adopt(future: unknown): Promise<unknown> {
    const promise = promiseOf(this.requireOwn(future)).then((value) => this.element.fromLive(value));
    // The future is Java's, and TypeScript owes nobody a look at it.
    promise.catch(() => {});
    return promise;
  }
}

export class PublisherShape extends SourceShape {
  protected convert(value: unknown): Wire {
    if (!isAsyncIterable(value)) throw this.mismatch(value, "Use an async generator, or any async iterable.");
    return publisherOf(value, this.element);
  }

  protected override adopt(value: unknown): AsyncIterable<unknown> {
    const publisher = this.requireOwn(value);
    return { [Symbol.asyncIterator]: () => iteratorOf(publisher, (item) => this.element.fromLive(item)) };
  }
}
