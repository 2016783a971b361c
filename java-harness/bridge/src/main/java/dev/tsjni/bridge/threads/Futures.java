package dev.tsjni.bridge.threads;

import dev.tsjni.bridge.Traces;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BiConsumer;

/** Futures that stand for promises, known to TypeScript by number, and promises that stand for futures. */
public final class Futures {
    private static final Map<Double, Promised> PENDING = new ConcurrentHashMap<>();
    private static volatile boolean closed;

    private Futures() {}

    private static final class Promised extends CompletableFuture<Object> {
        private final double id;
        /** Only a waiting native holds it, so it has no dependent stages. */
        private final boolean hidden;

        private volatile Runnable onCancel;

        Promised(double id, boolean hidden) {
            this.id = id;
            this.hidden = hidden;
        }

        @Override
        public boolean cancel(boolean mayInterrupt) {
            boolean cancelled = super.cancel(mayInterrupt);
            if (cancelled && PENDING.remove(id) != null && onCancel != null) {
                Background.run(() -> Background.notifyRuntime(onCancel));
            }
            return cancelled;
        }
    }

    static Object create(double id, boolean hidden, Runnable onCancel) {
        Promised future = new Promised(id, hidden);
        future.onCancel = onCancel;
        PENDING.put(id, future);
        if (closed) {
            close();
        }
        return future;
    }

    /** The caller holds the lock, under which dependent stages must not run. */
    static void settle(double id, Object value, Throwable failure) {
        Promised future = PENDING.remove(id);
        if (future != null && future.hidden) {
            complete(future, value, failure);
        } else if (future != null) {
            Background.run(() -> complete(future, value, failure));
        }
    }

    private static void complete(Promised future, Object value, Throwable failure) {
        if (failure == null) {
            future.complete(value);
        } else {
            future.completeExceptionally(failure);
        }
    }

    public static void close() {
        closed = true;
        for (double id : PENDING.keySet()) {
            settle(id, null, new IllegalStateException("The tsjni runtime was closed before this call finished."));
        }
    }

    /** Gives the result, or the future itself if it is not done yet. */
    public static Object awaitBriefly(CompletableFuture<?> future, long holder) throws Throwable {
        try {
            return future.get(100, TimeUnit.MILLISECONDS);
        } catch (ExecutionException e) {
            throw Traces.continuedHere(e.getCause());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            future.cancel(false);
            throw new CancellationException("Interrupted while waiting for a TypeScript promise.").initCause(e);
        } catch (TimeoutException e) {
            try {
                Waits.check(holder);
            } catch (RuntimeException deadlock) {
                future.cancel(false);
                throw deadlock;
            }
            return future;
        }
    }

    /** The thread that completes a future may hold locks, so it is never the one that waits for TypeScript's. */
    static void watch(Object future, BiConsumer<Object, Throwable> callback) {
        BiConsumer<Object, Throwable> tell =
                (value, failure) -> Background.notifyRuntime(() -> callback.accept(value, causeOf(failure)));
        if (future instanceof CompletionStage<?> stage) {
            stage.whenComplete((value, failure) -> Background.run(() -> tell.accept(value, failure)));
        } else {
            Background.run(() -> waitFor((Future<?>) future, tell));
        }
    }

    private static void waitFor(Future<?> future, BiConsumer<Object, Throwable> tell) {
        Object value = null;
        Throwable failure = null;
        try {
            value = future.get();
        } catch (ExecutionException e) {
            failure = e.getCause() == null ? e : e.getCause();
        } catch (InterruptedException | RuntimeException e) {
            failure = e;
        }
        tell.accept(value, failure);
    }

    static Throwable causeOf(Throwable failure) {
        return failure instanceof CompletionException && failure.getCause() != null ? failure.getCause() : failure;
    }
}
