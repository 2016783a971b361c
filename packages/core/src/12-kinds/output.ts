import type { Wire } from "../06-jni/addon/wire";
import type { Caller } from "../08-values/arrivals";
import { isNodeSink, isWebSink } from "../08-values/forms";
import type { Declared, Generated, Kind } from "../08-values/kind";
import { Shape } from "../08-values/shape";
import { remoteOf } from "../11-inbound/streams/remote";
import { Sink } from "../11-inbound/streams/sink";

const WRITER: string = "java.io.Writer";

/** It arrives as a handle, for `toStream`. */
class OutputShape extends Shape {
  protected convert(value: unknown, caller?: Caller): Wire {
    if (!isNodeSink(value) && !isWebSink(value)) throw this.mismatch(value, "Use a Writable or a WritableStream.");
    return remoteOf(
      value,
      this.type.name === WRITER ? "Writer" : "OutputStream",
      this.registry,
      () => new Sink(value, caller),
    );
  }
}

const SINK: Declared = {
  arrives: (use) => use.handle(),
  accepted: "{ readonly writable: boolean; end(): unknown } | { getWriter(): unknown }",
};
const OUTPUT: Generated = {
  java: "java.io.OutputStream",
  arrivesAs: 'AsJava<JavaObject, "java.io.OutputStream">, and toStream',
};

export const outputKind: Kind<"output"> = {
  name: "output",
  Shape: OutputShape,
  java: { named: { "java.io.OutputStream": SINK, [WRITER]: SINK } },
  takes: { sink: "lastResort" },
  generatedFor: { Writable: OUTPUT, WritableStream: OUTPUT },
};
