package dev.tsjni.bridge.async;

import dev.tsjni.bridge.background.Background;
import dev.tsjni.bridge.errors.Throwables;
import dev.tsjni.bridge.errors.Traces;
import dev.tsjni.bridge.threads.Waits;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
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

        /** Is given the id, and whether the time has run out, when Java ends the future. */
        private final BiConsumer<Double, Boolean> listener;

        private volatile Future<?> timer;

        Promised(double id, boolean hidden, BiConsumer<Double, Boolean> listener) {
            this.id = id;
            this.hidden = hidden;
            this.listener = listener;
        }

        @Override
        public boolean cancel(boolean mayInterrupt) {
            boolean cancelled = super.cancel(mayInterrupt);
            if (cancelled && take(id) != null) {
                Background.notifySoon(() -> listener.accept(id, false));
            }
            return cancelled;
        }
    }

    /** A class of its own, so that only programs with a time limit start this. */
    private static final class Timers {
        static final ScheduledThreadPoolExecutor POOL = new ScheduledThreadPoolExecutor(1, Background::thread);

        static {
            POOL.setRemoveOnCancelPolicy(true);
            POOL.setKeepAliveTime(1, TimeUnit.SECONDS);
            POOL.allowCoreThreadTimeOut(true);
        }
    }

    static Object create(double id, boolean hidden, BiConsumer<Double, Boolean> listener) {
        Promised future = new Promised(id, hidden, listener);
        PENDING.put(id, future);
        if (closed) {
            close();
        }
        return future;
    }

    /** Makes a future from {@link #create} fail when its time has run out, and gives it back. */
    static Object limit(Object created, double millis, ClassLoader application, String message) {
        Promised future = (Promised) created;
        Runnable expire = () -> {
            if (settle(future.id, null, expiry(application, message), false)) {
                Background.notifySoon(() -> future.listener.accept(future.id, true));
            }
        };
        future.timer = Timers.POOL.schedule(expire, (long) (millis * 1e6), TimeUnit.NANOSECONDS);
        return future;
    }

    /** The timer's own frames would say nothing. A thread that waits for the future adds its own. */
    private static Throwable expiry(ClassLoader application, String message) {
        Throwable failure = Throwables.timeout(application, message);
        failure.setStackTrace(new StackTraceElement[0]);
        return failure;
    }

    private static Promised take(double id) {
        Promised future = PENDING.remove(id);
        if (future != null && future.timer != null) {
            future.timer.cancel(false);
        }
        return future;
    }

    /** The caller may hold the lock, under which dependent stages must not run. False if it had ended already. */
    static boolean settle(double id, Object value, Throwable failure, boolean hasNoStages) {
        Promised future = take(id);
        if (future != null && (future.hidden || hasNoStages)) {
            complete(future, value, failure);
        } else if (future != null) {
            Background.run(() -> complete(future, value, failure));
        }
        return future != null;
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
            settle(
                    id,
                    null,
                    new IllegalStateException("The tsjni runtime was closed before this call finished."),
                    false);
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
                Waits.review(holder);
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
