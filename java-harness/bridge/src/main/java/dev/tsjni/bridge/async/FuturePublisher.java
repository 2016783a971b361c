package dev.tsjni.bridge.async;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Flow;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;

/** A future's value as a publisher's one item, or as none if it is null. The last subscriber to cancel cancels the future. */
final class FuturePublisher implements Flow.Publisher<Object> {
    private final CompletableFuture<?> future;
    private final Class<?> nested;
    private final AtomicInteger subscribers = new AtomicInteger();

    /** A value of the type {@code nested} is subscribed to in its turn. */
    FuturePublisher(CompletableFuture<?> future, Class<?> nested) {
        this.future = future;
        this.nested = nested;
    }

    @Override
    public void subscribe(Flow.Subscriber<? super Object> subscriber) {
        subscribers.incrementAndGet();
        subscriber.onSubscribe(new Delivery(subscriber));
    }

    /** It is the subscriber of a nested value too. */
    private final class Delivery implements Flow.Subscription, Flow.Subscriber<Object> {
        private final Flow.Subscriber<? super Object> target;
        private final AtomicBoolean isRequested = new AtomicBoolean();
        private final CompletableFuture<Void> cancelled = new CompletableFuture<>();

        Delivery(Flow.Subscriber<? super Object> target) {
            this.target = target;
        }

        @Override
        public void request(long count) {
            if (!isRequested.getAndSet(true)) {
                future.whenComplete(this::deliver);
            }
        }

        @Override
        public void cancel() {
            if (cancelled.complete(null) && subscribers.decrementAndGet() == 0 && !future.isDone()) {
                future.cancel(false);
            }
        }

        private void deliver(Object value, Throwable failure) {
            if (failure != null) {
                onError(Futures.causeOf(failure));
            } else if (nested.isInstance(value)) {
                Reactive.publisherOf(value).subscribe(this);
            } else {
                if (value != null) {
                    onNext(value);
                }
                onComplete();
            }
        }

        @Override
        public void onSubscribe(Flow.Subscription inner) {
            cancelled.thenRun(inner::cancel);
            inner.request(Long.MAX_VALUE);
        }

        @Override
        public void onNext(Object item) {
            if (!cancelled.isDone()) {
                target.onNext(item);
            }
        }

        @Override
        public void onError(Throwable failure) {
            if (!cancelled.isDone()) {
                target.onError(failure);
            }
        }

        @Override
        public void onComplete() {
            if (!cancelled.isDone()) {
                target.onComplete();
            }
        }
    }
}
