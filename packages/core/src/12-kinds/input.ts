import type { Wire } from "../06-jni/addon/wire";
import type { Caller } from "../08-values/arrivals";
import { isAsyncIterable } from "../08-values/forms";
import type { Declared, Generated, Kind } from "../08-values/kind";
import { Shape } from "../08-values/shape";
import { remoteOf } from "../11-inbound/streams/remote";
import { Source } from "../11-inbound/streams/source";

const READER: string = "java.io.Reader";

/** It arrives as a handle, for `toStream`. */
class InputShape extends Shape {
  protected convert(value: unknown, caller?: Caller): Wire {
    if (!isAsyncIterable(value)) throw this.mismatch(value, "Use a Readable, a ReadableStream or an async generator.");
    const isText = this.type.name === READER;
    return remoteOf(value, isText ? "Reader" : "InputStream", this.registry, () => new Source(value, isText, caller));
  }
}

const SOURCE: Declared = {
  arrives: (use) => use.handle(),
  accepted: "AsyncIterable<Uint8Array | string> | { getReader(): unknown }",
};
const INPUT: Generated = {
  java: "java.io.InputStream",
  arrivesAs: 'AsJava<JavaObject, "java.io.InputStream">, and toStream',
};

export const inputKind: Kind<"input"> = {
  name: "input",
  Shape: InputShape,
  java: { named: { "java.io.InputStream": SOURCE, [READER]: SOURCE } },
  takes: { stream: "lastResort" },
  generatedFor: { Readable: INPUT, ReadableStream: INPUT },
};
