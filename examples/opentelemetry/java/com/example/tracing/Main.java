package com.example.tracing;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import com.example.tracing.Tracing.Ended;
import dev.tsjni.TsJni;
import io.opentelemetry.api.trace.SpanId;
import io.opentelemetry.context.Context;
import java.util.List;
import java.util.stream.IntStream;

/** Serves 50 requests at once, and prints their traces. */
public final class Main {
    private static final int REQUESTS = 50;

    private Main() {}

    private static native void quote(int order, int batchSize);

    public static void main(String[] arguments) throws InterruptedException {
        TsJni.builder().propagate(Context::current, Context::makeCurrent).load("tracing");
        List<Thread> requests = IntStream.range(0, REQUESTS)
                .mapToObj(order -> new Thread(() -> Tracing.inSpan("request", order, () -> quote(order, REQUESTS))))
                .toList();
        requests.forEach(Thread::start);
        for (Thread request : requests) {
            request.join();
        }
        System.out.println(Tracing.ENDED.size() + " spans");
        Tracing.ENDED.stream()
                .filter(span -> !SpanId.isValid(span.parentId()))
                .collect(groupingBy(root -> shapeOf(root, root), counting()))
                .forEach((shape, count) -> System.out.println(count + " x " + shape));
    }

    /** A span of another order, or of another trace, is marked. */
    private static String shapeOf(Ended span, Ended root) {
        String children = Tracing.ENDED.stream()
                .filter(child -> child.parentId().equals(span.id()))
                .map(child -> shapeOf(child, root))
                .sorted()
                .collect(joining(", "));
        boolean belongs = span.order() == root.order() && span.traceId().equals(root.traceId());
        return (belongs ? "" : "WRONG ") + span.name() + (children.isEmpty() ? "" : "(" + children + ")");
    }
}
