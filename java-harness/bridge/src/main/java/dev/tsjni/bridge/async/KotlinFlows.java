package dev.tsjni.bridge.async;

import dev.tsjni.bridge.classes.Foreign;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Flow;

/** Kotlin's Flow over a publisher, and a publisher over a Flow. It needs only kotlinx-coroutines-core. */
final class KotlinFlows {
    static final String FLOW = "kotlinx.coroutines.flow.Flow";
    /** A Flow may carry null, and a publisher carries this in its place. */
    private static final Object NULL = new Object();

    private KotlinFlows() {}

    static Object nullItem() {
        return NULL;
    }

    static Object flowOf(Class<?> type, Flow.Publisher<?> publisher) {
        return Foreign.implement(
                type,
                (name, arguments) ->
                        new Collecting(Coroutines.beside(type), publisher, arguments[0], arguments[1]).start());
    }

    /** It serves a {@link PullingSubscriber}, which asks for one item at a time. */
    static Flow.Publisher<?> publisherOf(Class<?> type, Object flow) {
        return subscriber -> subscriber.onSubscribe(new Emitting(type, flow, subscriber));
    }

    /** The coroutine of one `collect`: it waits for an item, emits that, and begins again. */
    private static final class Collecting {
        private final Coroutines kotlin;
        private final PullingSubscriber items;
        private final Object collector;
        private final Object caller;
        private final Object interceptor;
        /** Resuming this goes on here, on the caller's dispatcher. */
        private final Object self;

        private volatile boolean isEmitting = true;

        Collecting(Coroutines kotlin, Flow.Publisher<?> publisher, Object collector, Object caller) {
            this.kotlin = kotlin;
            this.collector = collector;
            this.caller = caller;
            Object context = Foreign.call(caller, "getContext");
            Object direct = kotlin.continuationOf(context, (value, failure) -> goOn(value, failure, caller));
            interceptor = kotlin.interceptorOf(context);
            self = interceptor == null ? direct : Foreign.call(interceptor, "interceptContinuation", direct);
            items = PullingSubscriber.subscribeTo(publisher);
        }

        /** It never throws, since a proxy would wrap a checked exception. */
        Object start() {
            goOn(null, null, kotlin.intercepted(caller));
            return kotlin.suspended;
        }

        private void goOn(Object resumedWith, Throwable thrown, Object finished) {
            Throwable failure = thrown;
            try {
                for (Object result = resumedWith; failure == null && (isEmitting || result != null); ) {
                    isEmitting = !isEmitting;
                    result = isEmitting
                            ? Foreign.call(collector, "emit", result == NULL ? null : result, self)
                            : kotlin.await(items.next(), self);
                    if (result == kotlin.suspended) {
                        return;
                    }
                }
            } catch (Throwable e) {
                failure = e;
            }
            items.cancel();
            if (interceptor != null) {
                Foreign.call(interceptor, "releaseInterceptedContinuation", self);
            }
            kotlin.resume(finished, kotlin.unit, failure);
        }
    }

    /** Collects a Flow, whose `emit` suspends until the next item is asked for. */
    private static final class Emitting implements Flow.Subscription {
        private final Class<?> type;
        private final Object flow;
        private final Flow.Subscriber<? super Object> subscriber;
        private final Coroutines kotlin;
        private final Object context;
        private volatile CompletableFuture<Object> demand;

        Emitting(Class<?> type, Object flow, Flow.Subscriber<? super Object> subscriber) {
            this.type = type;
            this.flow = flow;
            this.subscriber = subscriber;
            kotlin = Coroutines.beside(type);
            context = kotlin.newContext();
        }

        @Override
        public void request(long one) {
            if (demand != null) {
                demand.complete(kotlin.unit);
                return;
            }
            Object collector = Foreign.implement(Foreign.beside(type, FLOW + "Collector"), (name, arguments) -> {
                CompletableFuture<Object> next = new CompletableFuture<>();
                demand = next;
                subscriber.onNext(arguments[0] == null ? NULL : arguments[0]);
                return kotlin.await(next, kotlin.intercepted(arguments[1]));
            });
            Object done = kotlin.continuationOf(context, (value, failure) -> end(failure));
            if (Foreign.call(flow, "collect", collector, done) != kotlin.suspended) {
                end(null);
            }
        }

        private void end(Throwable failure) {
            if (failure == null) {
                subscriber.onComplete();
            } else {
                subscriber.onError(failure);
            }
        }

        @Override
        public void cancel() {
            kotlin.cancel(context);
        }
    }
}
