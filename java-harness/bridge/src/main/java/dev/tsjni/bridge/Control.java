package dev.tsjni.bridge;

import dev.tsjni.bridge.async.Contexts;
import dev.tsjni.bridge.async.Futures;
import dev.tsjni.bridge.background.Background;
import dev.tsjni.bridge.instances.Implementations;
import dev.tsjni.bridge.threads.Dump;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** Answers TsJni, and ends the runtime. */
public final class Control implements Function<String, Object> {
    /** How long the end waits for a handler that holds the lock. */
    private static final long GRACE_MILLIS = 1000;

    /** Files that a loader has opened for the runtime, which outlives it. */
    private static final Queue<Object> KEPT = new ConcurrentLinkedQueue<>();

    private static volatile long exitMillis = GRACE_MILLIS;

    public Control() {}

    /** Writing the coverage of a large bundle takes longer than listeners to the exit are given. */
    static void allowSlowExit() {
        exitMillis = 60 * GRACE_MILLIS;
    }

    @Override
    public Object apply(String request) {
        return switch (request) {
            case "statistics" -> statistics();
            case "dump" -> Dump.take();
            case "close" -> close();
            case "propagate" -> (Consumer<Supplier<Callable<AutoCloseable>>>) Contexts::add;
            case "create" -> (BiFunction<Class<?>, Object[], Object>) Implementations::create;
            case "keep" -> (Consumer<Object>) KEPT::add;
            default ->
                throw new UnsupportedOperationException("This tsjni runtime is too old for " + request + ". Rebuild.");
        };
    }

    static Map<String, Long> statistics() {
        Map<String, Long> counts = new LinkedHashMap<>();
        for (String line : Host.statistics().split("\n")) {
            String[] parts = line.split("=");
            counts.put(parts[0], Long.valueOf(parts[1]));
        }
        return Collections.unmodifiableMap(counts);
    }

    private static Object close() {
        Futures.close();
        Background.runBriefly(Host::close, exitMillis);
        Background.flush(GRACE_MILLIS);
        return null;
    }

    /** Called when Java is the one to end the process. */
    static void emitExitAtShutdown() {
        Background.atShutdown(() -> {
            Background.runBriefly(() -> Background.notifyRuntime(Host::exiting), exitMillis);
            Background.flush(GRACE_MILLIS);
        });
    }
}
