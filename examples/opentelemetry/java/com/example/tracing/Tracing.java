package com.example.tracing;

import io.opentelemetry.api.common.AttributeKey;
import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.SpanContext;
import io.opentelemetry.api.trace.TraceFlags;
import io.opentelemetry.api.trace.TraceState;
import io.opentelemetry.api.trace.Tracer;
import io.opentelemetry.context.Context;
import io.opentelemetry.context.Scope;
import io.opentelemetry.sdk.trace.ReadWriteSpan;
import io.opentelemetry.sdk.trace.ReadableSpan;
import io.opentelemetry.sdk.trace.SdkTracerProvider;
import io.opentelemetry.sdk.trace.SpanProcessor;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** Java's tracer, and the spans that have ended in either language. */
public final class Tracing {
    static final Queue<Ended> ENDED = new ConcurrentLinkedQueue<>();

    private static final AttributeKey<Long> ORDER = AttributeKey.longKey("order");
    private static final Tracer TRACER =
            SdkTracerProvider.builder().addSpanProcessor(new Recorder()).build().get("example");

    private Tracing() {}

    record Ended(String traceId, String id, String parentId, String name, long order) {}

    /** A service would export to its collector here. */
    private static final class Recorder implements SpanProcessor {
        @Override
        public void onEnd(ReadableSpan span) {
            SpanContext ids = span.getSpanContext();
            String parentId = span.getParentSpanContext().getSpanId();
            record(ids.getTraceId(), ids.getSpanId(), parentId, span.getName(), span.getAttribute(ORDER));
        }

        @Override
        public boolean isEndRequired() {
            return true;
        }

        @Override
        public void onStart(Context parent, ReadWriteSpan span) {}

        @Override
        public boolean isStartRequired() {
            return false;
        }
    }

    public static void record(String traceId, String id, String parentId, String name, long order) {
        ENDED.add(new Ended(traceId, id, parentId, name, order));
    }

    public static SpanContext current() {
        return Span.current().getSpanContext();
    }

    /** Runs a task with a span of TypeScript as the current one. */
    public static void under(String traceId, String id, Runnable task) {
        runIn(Span.wrap(SpanContext.create(traceId, id, TraceFlags.getSampled(), TraceState.getDefault())), task);
    }

    static void inSpan(String name, int order, Runnable task) {
        Span span = TRACER.spanBuilder(name).setAttribute(ORDER, (long) order).startSpan();
        try {
            runIn(span, task);
        } finally {
            span.end();
        }
    }

    private static void runIn(Span span, Runnable task) {
        Scope scope = span.makeCurrent();
        try (scope) {
            task.run();
        }
    }
}
