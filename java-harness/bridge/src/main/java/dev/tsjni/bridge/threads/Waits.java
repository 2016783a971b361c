package dev.tsjni.bridge.threads;

import dev.tsjni.bridge.background.Log;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.CancellationException;

/** Decides whether a thread that waits for TypeScript should go on waiting. It asks ten times a second. */
public final class Waits {
    /** Longer than the pause between two reviews of one wait. */
    private static final long SAME_WAIT_MILLIS = 1000;

    private static final int REVIEWS_PER_ANALYSIS = 3;
    /** Threads are sampled one by one, so a standstill counts only when it is seen this often in a row. */
    private static final int STANDSTILLS = 4;

    private static final long WARNING_MILLIS = 10_000;
    private static final Map<Thread, Wait> WAITS = Collections.synchronizedMap(new WeakHashMap<>());
    private static volatile long limitMillis = 60_000;

    private static volatile boolean closed;

    private Waits() {}

    /** One thread's wait for one holder. */
    private static final class Wait {
        private final long holder;
        private volatile long lastReview;
        private int reviews;
        private int standstills;
        private String suspicion;
        private long stall = -1;
        private long stalledSince;
        private boolean warned;

        Wait(long holder) {
            this.holder = holder;
        }
    }

    public static void setLimit(long millis) {
        limitMillis = millis;
    }

    /** The lock's holder may never give it up. */
    public static void close() {
        closed = true;
    }

    private static long now() {
        return System.nanoTime() / 1_000_000;
    }

    static boolean isWaiting(Thread thread) {
        Wait wait = WAITS.get(thread);
        return wait != null && now() - wait.lastReview < 250;
    }

    /** The holder of the lock that a thread waits for, or null. With workers, that thread may hold another. */
    static Thread awaitedBy(Thread thread) {
        Wait wait = WAITS.get(thread);
        return wait != null && isWaiting(thread) ? ThreadStates.threadOf(wait.holder) : null;
    }

    /** Throws if the wait should end. */
    public static void review(long holderId) {
        Thread me = Thread.currentThread();
        if (me.isInterrupted()) {
            throw new CancellationException("Interrupted while waiting for the TypeScript lock.");
        }
        if (closed) {
            throw new IllegalStateException("The tsjni runtime has been closed.");
        }
        Wait wait = WAITS.get(me);
        if (wait == null || wait.holder != holderId || now() - wait.lastReview > SAME_WAIT_MILLIS) {
            wait = new Wait(holderId);
            WAITS.put(me, wait);
        }
        wait.lastReview = now();
        Thread holder = ThreadStates.threadOf(holderId);
        if (++wait.reviews % REVIEWS_PER_ANALYSIS == 0 && holder != null && holder != me) {
            analyse(wait, holder, me);
            wait.lastReview = now();
        }
    }

    private static void analyse(Wait wait, Thread holder, Thread me) {
        String cause = Deadlocks.proof(holder, me);
        if (cause != null && cause.equals(wait.suspicion)) {
            throw deadlock(holder, me, cause);
        }
        wait.suspicion = cause;

        long stall = Deadlocks.stall(holder);
        if (stall < 0 || stall != wait.stall) {
            wait.stall = stall;
            wait.stalledSince = now();
            wait.standstills = 0;
            return;
        }
        wait.standstills = Standstill.exists(me) ? wait.standstills + 1 : 0;
        long stalled = now() - wait.stalledSince;
        if (wait.standstills >= STANDSTILLS) {
            throw deadlock(holder, me, "waits for something that no other thread is left to do");
        }
        if (limitMillis > 0 && stalled > limitMillis) {
            throw deadlock(holder, me, "has been in one wait for more than " + limitMillis + " ms (tsjni.lockTimeout)");
        }
        if (stalled > WARNING_MILLIS && !wait.warned) {
            wait.warned = true;
            Log.write(
                    "warning",
                    "Possible deadlock: " + describe(holder, me, "has been in one wait for " + stalled + " ms"));
        }
    }

    private static String describe(Thread holder, Thread me, String cause) {
        return nameOf(me) + " waits to run TypeScript, but " + nameOf(holder) + " called Java from TypeScript and "
                + cause
                + ". Make that call with `await inBackground(...)`, or inside blocking(() => ...) if nothing asynchronous"
                + " must run meanwhile.";
    }

    private static IllegalStateException deadlock(Thread holder, Thread me, String cause) {
        WAITS.remove(me);
        Throwable where = new Throwable("This is where " + nameOf(holder) + " waits");
        where.setStackTrace(holder.getStackTrace());
        return new IllegalStateException("Deadlock: " + describe(holder, me, cause), where);
    }

    static String nameOf(Thread thread) {
        return "thread \"" + (thread.getName().isEmpty() ? thread.toString() : thread.getName()) + "\"";
    }
}
