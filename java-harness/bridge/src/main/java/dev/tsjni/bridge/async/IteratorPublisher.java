package dev.tsjni.bridge.async;

import dev.tsjni.bridge.background.Background;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Flow;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;

/** An async iterator as a publisher, for one subscriber. It is pulled one item at a time, and only on demand. */
final class IteratorPublisher implements Flow.Publisher<Object>, Flow.Subscription {
    /** Completes with the next item, or with null at the end. */
    private final Supplier<CompletableFuture<?>> next;

    private final Runnable stop;
    private final AtomicBoolean subscribed = new AtomicBoolean();

    /** Null before the start and after the end. */
    private Flow.Subscriber<? super Object> subscriber;

    private long demand;
    private boolean invalidDemand;
    /** A signal or a pull is under way. */
    private boolean busy = true;

    IteratorPublisher(Supplier<CompletableFuture<?>> next, Runnable stop) {
        this.next = next;
        this.stop = stop;
    }

    @Override
    public void subscribe(Flow.Subscriber<? super Object> newcomer) {
        Objects.requireNonNull(newcomer, "subscriber");
        if (subscribed.getAndSet(true)) {
            newcomer.onSubscribe(new IteratorPublisher(next, stop));
            newcomer.onError(
                    new IllegalStateException("An async iterator serves one subscriber. Call the method again."));
            return;
        }
        synchronized (this) {
            subscriber = newcomer;
        }
        signal(() -> newcomer.onSubscribe(this));
    }

    @Override
    public synchronized void request(long count) {
        invalidDemand |= count <= 0;
        demand = count <= 0 || demand + count < 0 ? Long.MAX_VALUE : demand + count;
        proceed();
    }

    @Override
    public void cancel() {
        if (finish() != null) {
            Background.notifySoon(stop);
        }
    }

    private synchronized Flow.Subscriber<? super Object> finish() {
        Flow.Subscriber<? super Object> last = subscriber;
        subscriber = null;
        return last;
    }

    private synchronized Flow.Subscriber<? super Object> subscriber() {
        return subscriber;
    }

    private void proceed() {
        if (!busy && demand > 0 && subscriber != null) {
            busy = true;
            demand--;
            Background.run(invalidDemand ? this::refuseDemand : this::pull);
        }
    }

    private void refuseDemand() {
        Flow.Subscriber<? super Object> last = subscriber();
        cancel();
        if (last != null) {
            last.onError(new IllegalArgumentException("A subscriber must request a positive number of items."));
        }
    }

    private void pull() {
        try {
            next.get().whenComplete(this::deliver);
        } catch (RuntimeException e) {
            deliver(null, e);
        }
    }

    private void deliver(Object item, Throwable failure) {
        Flow.Subscriber<? super Object> target = item == null ? finish() : subscriber();
        if (target == null) {
            return;
        }
        if (item != null) {
            signal(() -> target.onNext(item));
        } else if (failure != null) {
            target.onError(Futures.causeOf(failure));
        } else {
            target.onComplete();
        }
    }

    private void signal(Runnable call) {
        try {
            call.run();
        } catch (RuntimeException | Error e) {
            cancel();
            throw e;
        }
        synchronized (this) {
            busy = false;
            proceed();
        }
    }
}
