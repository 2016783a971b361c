package dev.tsjni.bridge.async;

import dev.tsjni.bridge.background.Background;
import dev.tsjni.bridge.errors.Traces;
import dev.tsjni.bridge.threads.Waits;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BiConsumer;

/** Waits for futures: for a native whose handler has returned a promise, and for a promise that stands for one. */
public final class Futures {
    private Futures() {}

    /** Gives the result, or the future itself if it is not done yet. */
    public static Object awaitBriefly(CompletableFuture<?> future, long holder) throws Throwable {
        try {
            return getOrReview(future, holder);
        } catch (ExecutionException e) {
            throw Traces.continuedHere(e.getCause());
        } catch (RuntimeException | Error e) {
            // The call has ended by itself just now, and its result may be a stream that only the caller can close.
            if (!future.cancel(false)) {
                return future;
            }
            throw e;
        }
    }

    private static Object getOrReview(CompletableFuture<?> future, long holder) throws ExecutionException {
        try {
            return future.get(100, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            String message = "Interrupted while waiting for a TypeScript promise.";
            throw (CancellationException) new CancellationException(message).initCause(e);
        } catch (TimeoutException e) {
            Waits.review(holder);
            return future;
        }
    }

    /** The thread that completes a future may hold locks, so it is never the one that waits for TypeScript's. */
    static void watch(Object future, BiConsumer<Object, Throwable> callback) {
        Watch watch = new Watch(future, callback);
        if (future instanceof CompletionStage<?> stage) {
            stage.whenComplete(watch);
        } else {
            Background.run(watch);
        }
    }

    /** It has all the memory that it needs before the future ends. */
    private static final class Watch implements Background.Refusable, BiConsumer<Object, Throwable> {
        private final Object future;
        private final Runnable notice;
        private Object value;
        private Throwable failure;

        Watch(Object future, BiConsumer<Object, Throwable> callback) {
            this.future = future;
            notice = () -> callback.accept(value, causeOf(failure));
        }

        @Override
        public void accept(Object result, Throwable thrown) {
            value = result;
            failure = thrown;
            Background.notifySoon(notice);
        }

        @Override
        public void run() {
            try {
                accept(((Future<?>) future).get(), null);
            } catch (InterruptedException | ExecutionException | RuntimeException | Error e) {
                refuse(e instanceof ExecutionException && e.getCause() != null ? e.getCause() : e);
            }
        }

        @Override
        public void refuse(Throwable reason) {
            accept(null, reason);
        }
    }

    static Throwable causeOf(Throwable failure) {
        return failure instanceof CompletionException && failure.getCause() != null ? failure.getCause() : failure;
    }
}
