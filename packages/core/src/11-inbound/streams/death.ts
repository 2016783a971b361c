import type { Readable, Writable } from "node:stream";

/**
 * A stream with `emitClose: false` tells nobody that it was destroyed, unless it has an error. The result undoes this.
 */
export function whenDestroyedSilently(stream: Readable | Writable, tell: () => void): () => void {
  const state = Reflect.get(stream, "_writableState") ?? Reflect.get(stream, "_readableState");
  if (state?.emitClose !== false) return () => {};
  const own = Object.getOwnPropertyDescriptor(stream, "destroy");
  const { destroy } = stream;
  stream.destroy = function (this: unknown, ...values: [Error?]): never {
    if (!values[0]) tell();
    return Reflect.apply(destroy, this, values) as never;
  };
  return () => (own ? Object.defineProperty(stream, "destroy", own) : Reflect.deleteProperty(stream, "destroy"));
}
