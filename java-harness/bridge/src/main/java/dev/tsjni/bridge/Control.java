package dev.tsjni.bridge;

import dev.tsjni.bridge.async.Contexts;
import dev.tsjni.bridge.async.JobThreads;
import dev.tsjni.bridge.instances.Implementations;
import dev.tsjni.bridge.threads.Dump;
import dev.tsjni.bridge.values.mapped.Mapper;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** Answers TsJni. */
public final class Control implements Function<String, Object> {
    /** Files that a loader has opened for the runtime, which outlives it. */
    private static final Queue<Object> KEPT = new ConcurrentLinkedQueue<>();

    public Control() {}

    @Override
    public Object apply(String request) {
        return switch (request) {
            case "statistics" -> Statistics.ofRuntime();
            case "handlerStatistics" -> Statistics.ofHandlers();
            case "dump" -> Dump.take();
            case "close" -> {
                RuntimeEnd.close();
                yield null;
            }
            case "unload" -> (BiPredicate<String, ClassLoader>) Loading::unload;
            case "propagate" -> (Consumer<Supplier<Callable<AutoCloseable>>>) Contexts::add;
            case "executor" -> (BiConsumer<Class<?>, Executor>) JobThreads::setExecutor;
            case "mapper" ->
                (Function<ClassLoader, BiConsumer<String, Object>>)
                        loader -> (library, mapper) -> Mapper.replace(loader, library, mapper);
            case "create" -> (BiFunction<Class<?>, Object[], Object>) Implementations::create;
            case "keep" -> (Consumer<Object>) KEPT::add;
            default ->
                throw new UnsupportedOperationException("This tsjni runtime is too old for " + request + ". Rebuild.");
        };
    }
}
