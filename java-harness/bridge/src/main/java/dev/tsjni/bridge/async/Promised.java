package dev.tsjni.bridge.async;

import dev.tsjni.bridge.background.Background;
import dev.tsjni.bridge.background.Insist;
import dev.tsjni.bridge.errors.Throwables;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BiConsumer;
import java.util.function.Supplier;

/**
 * A future that stands for a promise. TypeScript knows it by number. Whichever side first claims it decides its outcome,
 * so a result that TypeScript has handed over is never dropped, and TypeScript learns of every other end.
 */
public final class Promised extends CompletableFuture<Object> {
    private static final Map<Double, Promised> PENDING = new ConcurrentHashMap<>();
    private static final String EXPIRED = "expired";
    /** By the first number of its isolate. Each is given a number and a `JavaEnd` of core's causes.ts, when Java ends a future. */
    private static final NavigableMap<Double, BiConsumer<Double, String>> LISTENERS = new TreeMap<>();

    private static volatile boolean closed;

    private final double id;
    /** Only a waiting native holds it, so it has no dependent stages. */
    private final boolean hidden;

    private final Object claims = new Object();
    // The outcome, from the first claim on. A claim needs no memory.
    private volatile boolean isClaimed;
    private Object value;
    private Throwable failure;
    private String javaEnd;

    private volatile Future<?> timer;

    private Promised(double id, boolean hidden) {
        this.id = id;
        this.hidden = hidden;
    }

    /** A class of its own, so that only programs with a time limit start this. */
    private static final class Timers {
        static final ScheduledThreadPoolExecutor POOL = new ScheduledThreadPoolExecutor(1, Background::thread);

        static {
            POOL.setRemoveOnCancelPolicy(true);
        }
    }

    static synchronized void listen(double firstId, BiConsumer<Double, String> listener) {
        LISTENERS.put(firstId, listener);
    }

    private static synchronized BiConsumer<Double, String> listenerOf(double id) {
        return LISTENERS.floorEntry(id).getValue();
    }

    static Object create(double id, boolean hidden) {
        Promised future = new Promised(id, hidden);
        PENDING.put(id, future);
        if (closed) {
            close();
        }
        return future;
    }

    /** Makes a future from {@link #create} fail when its time has run out, and gives it back. */
    static Object limit(Object created, double millis, ClassLoader application, String message) {
        Promised future = (Promised) created;
        Supplier<Throwable> expiry = () -> expiry(application, message);
        Runnable expire = () -> Insist.on(Promised::expire, future, expiry);
        future.timer = Timers.POOL.schedule(expire, (long) (millis * 1e6), TimeUnit.NANOSECONDS);
        return future;
    }

    /** The timer's own frames would say nothing. A thread that waits for the future adds its own. */
    private static Throwable expiry(ClassLoader application, String message) {
        Throwable failure = Throwables.timeout(application, message);
        failure.setStackTrace(new StackTraceElement[0]);
        return failure;
    }

    /** False if Java has ended it already.  */
    static boolean settle(double id, Object value, Throwable failure, boolean hasNoStages) {
        Promised future = PENDING.get(id);
        if (future == null) {
            return false;
        }
        boolean isFirst = future.claim(value, failure, null);
        future.deliverSoon(hasNoStages);
        return isFirst;
    }

    /** For a future that nobody will wait for. Should one do so after all, it is cancelled. */
    static void drop(double id) {
        if (PENDING.containsKey(id)) {
            settle(id, null, new CancellationException(), false);
        }
    }

    /** Needs no lock. */
    public static void close() {
        closed = true;
        for (Promised future : PENDING.values()) {
            String message = "The tsjni runtime was closed before this call finished.";
            settle(future.id, null, new IllegalStateException(message), false);
        }
    }

    /** {@code how} is null for TypeScript's own. */
    private boolean claim(Object result, Throwable thrown, String how) {
        synchronized (claims) {
            if (isClaimed) {
                return false;
            }
            value = result;
            failure = thrown;
            javaEnd = how;
            isClaimed = true;
            return true;
        }
    }

    /** The caller may hold the lock, under which dependent stages must not run. */
    private void deliverSoon(boolean hasNoStages) {
        if (hidden || hasNoStages) {
            deliver();
        } else {
            Insist.on((future, none) -> Background.run(future::deliver), this, null);
        }
    }

    private void deliver() {
        PENDING.remove(id);
        try {
            if (failure == null) {
                super.complete(value);
            } else {
                super.completeExceptionally(failure);
            }
        } finally {
            if (timer != null) {
                timer.cancel(false);
            }
        }
    }

    private void tell(String how) {
        Background.notifySoon(() -> listenerOf(id).accept(id, how));
    }

    private void expire(Supplier<Throwable> expiry) {
        if (!isClaimed) {
            claim(null, expiry.get(), EXPIRED);
        }
        if (EXPIRED.equals(javaEnd)) {
            deliverSoon(false);
            tell(EXPIRED);
        }
    }

    /** It is done when this returns, as any future is. TypeScript is told first, since a dependent stage may block. */
    private boolean endNow(Object result, Throwable thrown, String how) {
        boolean isFirst = claim(result, thrown, how);
        try {
            if (isFirst) {
                Insist.on(Promised::tell, this, how);
            }
        } finally {
            deliver();
        }
        return isFirst;
    }

    @Override
    public boolean cancel(boolean mayInterrupt) {
        if (!isDone()) {
            Insist.on((future, how) -> future.endNow(null, new CancellationException(), how), this, "cancelled");
        }
        return isCancelled();
    }

    @Override
    public boolean complete(Object value) {
        return endNow(value, null, "completed");
    }

    @Override
    public boolean completeExceptionally(Throwable failure) {
        return endNow(
                null, Objects.requireNonNull(failure), failure instanceof TimeoutException ? "timedOut" : "completed");
    }

    /** The JDK's own would pass {@link #complete} by. */
    @Override
    public CompletableFuture<Object> completeAsync(Supplier<?> supplier, Executor executor) {
        Objects.requireNonNull(supplier);
        executor.execute(() -> {
            try {
                if (!isDone()) {
                    complete(supplier.get());
                }
            } catch (RuntimeException | Error e) {
                completeExceptionally(e instanceof CompletionException ? e : new CompletionException(e));
            }
        });
        return this;
    }

    @Override
    public void obtrudeValue(Object value) {
        complete(value);
        super.obtrudeValue(value);
    }

    @Override
    public void obtrudeException(Throwable failure) {
        completeExceptionally(failure);
        super.obtrudeException(failure);
    }
}
