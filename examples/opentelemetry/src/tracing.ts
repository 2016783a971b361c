import { context, trace } from "@opentelemetry/api";
import { AsyncLocalStorageContextManager } from "@opentelemetry/context-async-hooks";
import { BasicTracerProvider, type SpanProcessor } from "@opentelemetry/sdk-trace-base";
import { importClass } from "tsjni";

const Tracing = importClass("com.example.tracing.Tracing");

/** A service would export to its collector here. This hands the spans to Java, which prints all. */
const toJava: SpanProcessor = {
  onStart() {},
  onEnd(span) {
    const { traceId, spanId } = span.spanContext();
    Tracing.record(traceId, spanId, span.parentSpanContext?.spanId ?? "", span.name, span.attributes.order);
  },
  forceFlush: async () => {},
  shutdown: async () => {},
};

context.setGlobalContextManager(new AsyncLocalStorageContextManager().enable());
const tracer = new BasicTracerProvider({ spanProcessors: [toJava] }).getTracer("example");

/** Runs `body` in a new span: under TypeScript's current one, or else under Java's. */
export function traced<T>(name: string, order: number, body: () => Promise<T>): Promise<T> {
  let parent = context.active();
  if (!trace.getSpan(parent)) {
    const ids = Tracing.current();
    parent = trace.setSpanContext(parent, { traceId: ids.getTraceId(), spanId: ids.getSpanId(), traceFlags: 1 });
  }
  return tracer.startActiveSpan(name, { attributes: { order } }, parent, (span) => body().finally(() => span.end()));
}

/** Runs `body`, which calls Java, with TypeScript's current span as Java's. */
export function inJava<T>(body: () => T): T {
  const ids = trace.getActiveSpan()?.spanContext();
  let result: T | undefined;
  Tracing.under(ids?.traceId, ids?.spanId, () => {
    result = body();
  });
  return result as T;
}
