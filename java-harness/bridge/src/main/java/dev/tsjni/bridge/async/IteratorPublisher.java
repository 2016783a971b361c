package dev.tsjni.bridge.async;

import dev.tsjni.bridge.background.Background;
import dev.tsjni.bridge.background.Insist;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Flow;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;

/** An async iterator as a publisher, for one subscriber. It is pulled one item at a time, and only on demand. */
final class IteratorPublisher implements Flow.Publisher<Object>, Flow.Subscription {
    /** Completes with the next item, or with null at the end. It gives null once the call is cut short. */
    private final Supplier<CompletableFuture<?>> next;

    private final Runnable stop;
    private final AtomicBoolean subscribed = new AtomicBoolean();

    /** Null before the start and after the end. */
    private Flow.Subscriber<? super Object> subscriber;
    /** What the subscriber gets next, whatever its demand. */
    private Throwable failure;

    private long demand;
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
        signal(newcomer, null);
    }

    @Override
    public synchronized void request(long count) {
        if (count <= 0) {
            abort(new IllegalArgumentException("A subscriber must request a positive number of items."));
        } else {
            demand = demand + count < 0 ? Long.MAX_VALUE : demand + count;
            proceed();
        }
    }

    @Override
    public void cancel() {
        if (finish() != null) {
            Background.notifySoon(stop);
        }
    }

    synchronized void abort(Throwable reason) {
        failure = failure == null ? reason : failure;
        proceed();
    }

    private synchronized Flow.Subscriber<? super Object> finish() {
        Flow.Subscriber<? super Object> last = subscriber;
        subscriber = null;
        return last;
    }

    private synchronized Flow.Subscriber<? super Object> subscriber() {
        return subscriber;
    }

    private synchronized Throwable failure() {
        return failure;
    }

    private void proceed() {
        if (!busy && subscriber != null && (demand > 0 || failure != null)) {
            Insist.on((self, none) -> Background.run(self::pull), this, null);
            busy = true;
            demand--;
        }
    }

    private void pull() {
        try {
            CompletableFuture<?> item = failure() == null ? next.get() : null;
            if (item != null) {
                item.whenComplete(this::deliver);
                return;
            }
            abort(new IllegalStateException("The call has ended."));
        } catch (RuntimeException | Error e) {
            abort(e);
        }
        deliver(null, failure());
    }

    private void deliver(Object item, Throwable thrown) {
        Flow.Subscriber<? super Object> target = item == null ? finish() : subscriber();
        if (target == null) {
            return;
        }
        if (item != null) {
            signal(target, item);
        } else if (thrown == null) {
            target.onComplete();
        } else {
            try {
                Background.notifySoon(stop);
            } finally {
                target.onError(Futures.causeOf(thrown));
            }
        }
    }

    /** Without an item, it is the first signal. */
    private void signal(Flow.Subscriber<? super Object> target, Object item) {
        try {
            if (item == null) {
                target.onSubscribe(this);
            } else {
                target.onNext(item);
            }
        } catch (RuntimeException | Error e) {
            cancel();
            throw e;
        }
        try {
            synchronized (this) {
                busy = false;
                proceed();
            }
        } catch (RuntimeException | Error e) {
            deliver(null, e);
        }
    }
}
