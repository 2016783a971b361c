package dev.tsjni.bridge.async;

import dev.tsjni.bridge.classes.Foreign;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Flow;
import java.util.function.Function;

/** Converts between the JDK's publishers and the asynchronous types of Reactor, Mutiny, RxJava and Kotlin. */
public final class Reactive {
    private static final String MONO = "reactor.core.publisher.Mono";
    private static final String UNI = "io.smallrye.mutiny.Uni";
    private static final String RX = "io.reactivex.rxjava3.core.";
    private static final String PUBLISHER = "org.reactivestreams.Publisher";
    private static final List<String> SINGLE = List.of(MONO, UNI, RX + "Single", RX + "Maybe", RX + "Completable");
    private static final List<String> MANY =
            List.of(PUBLISHER, Flow.Publisher.class.getName(), RX + "Observable", KotlinFlows.FLOW);

    private Reactive() {}

    /** "single" for one value at most, "many", or null for a class that is neither. */
    public static String sortOf(Class<?> type) {
        return Foreign.ancestorNamed(type, SINGLE) != null
                ? "single"
                : Foreign.ancestorNamed(type, MANY) != null ? "many" : null;
    }

    /** An object of this type whose items are the publisher's. */
    static Object of(Class<?> type, Object publisher) {
        String name = type.getName();
        if (type == Flow.Publisher.class) {
            return publisher;
        }
        if (name.equals(KotlinFlows.FLOW)) {
            return KotlinFlows.flowOf(type, (Flow.Publisher<?>) publisher);
        }
        if (name.startsWith("io.smallrye.")) {
            return Foreign.call(Foreign.callStatic(type, "createFrom"), "publisher", publisher);
        }
        Object adapted = Foreign.callStatic(adaptersBeside(type), "toPublisher", publisher);
        return name.equals(PUBLISHER)
                ? adapted
                : Foreign.callStatic(type, name.startsWith(RX) ? "fromPublisher" : "from", adapted);
    }

    /** An object of this type that gives the future's value. If that value is of the type too, it gives what that gives. */
    static Object ofFuture(Class<?> type, Object future) {
        if (!type.getName().equals(MONO)) {
            return of(type, new FuturePublisher((CompletableFuture<?>) future, type));
        }
        // Only Reactor itself passes its context on.
        Function<Object, Object> flatten =
                value -> type.isInstance(value) ? value : Foreign.callStatic(type, "just", value);
        return Foreign.call(
                of(type, new FuturePublisher((CompletableFuture<?>) future, Void.class)), "flatMap", flatten);
    }

    static Flow.Publisher<?> publisherOf(Object source) {
        if (source instanceof Flow.Publisher<?> publisher) {
            return publisher;
        }
        Class<?> many = Foreign.ancestorNamed(source.getClass(), MANY);
        Class<?> type = many != null ? many : Foreign.ancestorNamed(source.getClass(), SINGLE);
        return publisherOf(
                switch (type.getName()) {
                    case PUBLISHER -> Foreign.callStatic(adaptersBeside(type), "toFlowPublisher", source);
                    case KotlinFlows.FLOW -> KotlinFlows.publisherOf(type, source);
                    case UNI -> Foreign.call(source, "toMulti");
                    case RX + "Observable" ->
                        // The strategy BUFFER would let an error overtake the items before it.
                        Foreign.call(
                                Foreign.call(
                                        source,
                                        "toFlowable",
                                        Foreign.constant(Foreign.beside(type, RX + "BackpressureStrategy"), "MISSING")),
                                "onBackpressureBuffer",
                                true);
                    default -> Foreign.call(source, "toFlowable");
                });
    }

    private static Class<?> adaptersBeside(Class<?> type) {
        return Foreign.beside(type, "org.reactivestreams.FlowAdapters");
    }
}
