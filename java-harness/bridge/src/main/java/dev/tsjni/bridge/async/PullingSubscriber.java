package dev.tsjni.bridge.async;

import dev.tsjni.bridge.background.Background;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Flow;

/** Reads a publisher for an async iterator, which asks for one item at a time. */
final class PullingSubscriber implements Flow.Subscriber<Object> {
    private final CompletableFuture<Flow.Subscription> subscription = new CompletableFuture<>();
    private CompletableFuture<Object> waiting = CompletableFuture.completedFuture(null);
    private CompletableFuture<Object> end;
    private final Object context = Contexts.capture();

    private PullingSubscriber() {}

    /** A publisher may block or emit inside any call, so all of them are made in the background. */
    static PullingSubscriber subscribeTo(Object source) {
        PullingSubscriber subscriber = new PullingSubscriber();
        subscriber.inBackground(() -> Reactive.publisherOf(source).subscribe(subscriber));
        return subscriber;
    }

    /** Completes with the next item, or with null at the end. */
    synchronized CompletableFuture<Object> next() {
        if (end != null) {
            return end;
        }
        waiting = new CompletableFuture<>();
        Runnable request = () -> subscription.join().request(1);
        subscription.thenRun(() -> inBackground(request));
        return waiting;
    }

    /** It ends a wait for an item too. */
    void cancel() {
        onError(new CancellationException());
        subscription.thenAccept(open -> Background.run(open::cancel));
    }

    private void inBackground(Runnable call) {
        try {
            Background.run(new Step(call));
        } catch (RuntimeException | Error e) {
            onError(e);
        }
    }

    private final class Step implements Background.Refusable {
        private final Runnable call;

        Step(Runnable call) {
            this.call = call;
        }

        @Override
        public void run() {
            try {
                Object scope = Contexts.restore(context);
                try {
                    call.run();
                } finally {
                    Contexts.leave(scope);
                }
            } catch (Throwable e) {
                onError(e);
            }
        }

        @Override
        public void refuse(Throwable reason) {
            onError(reason);
        }
    }

    @Override
    public void onSubscribe(Flow.Subscription offered) {
        if (!subscription.complete(offered)) {
            offered.cancel();
        }
    }

    @Override
    public synchronized void onNext(Object item) {
        if (!waiting.complete(item)) {
            onError(new IllegalStateException("The publisher sent an item that was not requested."));
        }
    }

    @Override
    public synchronized void onError(Throwable failure) {
        waiting.completeExceptionally(failure);
        end = CompletableFuture.failedFuture(failure);
    }

    @Override
    public synchronized void onComplete() {
        if (end == null) {
            end = CompletableFuture.completedFuture(null);
            waiting.complete(null);
        }
    }
}
