package dev.tsjni.bridge;

import dev.tsjni.bridge.async.Promised;
import dev.tsjni.bridge.background.Background;
import dev.tsjni.bridge.background.Log;
import dev.tsjni.bridge.jdk.Privates;
import dev.tsjni.bridge.threads.Waits;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;

/** Ends the runtime, for TsJni.close or with the JVM. Each wait is bounded, since a handler may hold the lock for ever. */
final class RuntimeEnd implements Runnable {
    /** How long the end waits for a handler that holds the lock. */
    private static final long GRACE_MILLIS = 1000;

    private static volatile long lockMillis = GRACE_MILLIS;
    private static volatile long hooksMillis;

    private static final List<RuntimeEnd> ALL = new ArrayList<>();

    private final int number;
    private final Occasion occasion;
    private final CountDownLatch begun = new CountDownLatch(1);
    private final CountDownLatch hooksRan = new CountDownLatch(1);
    private final CountDownLatch done = new CountDownLatch(1);

    private RuntimeEnd(Occasion occasion) {
        this.occasion = occasion;
        synchronized (ALL) {
            number = ALL.size();
            ALL.add(this);
        }
    }

    private enum Occasion {
        CLOSE,
        AFTER_SHUTDOWN_HOOKS,
        AMONG_SHUTDOWN_HOOKS
    }

    /** Writing the coverage of a large bundle takes longer than listeners to the exit are given. */
    static void allowSlowExit() {
        lockMillis = 60 * GRACE_MILLIS;
    }

    /** Zero is no limit. TypeScript keeps this time too, and the grace lets it be the first to give up. */
    static void limitHooks(long millis) {
        hooksMillis = millis == 0 ? Long.MAX_VALUE : millis + GRACE_MILLIS;
    }

    static void close() {
        Promised.close();
        new RuntimeEnd(Occasion.CLOSE).run();
        Waits.close();
    }

    /** The application's own shutdown hooks may need the libraries, so this comes after them. */
    static void followShutdown() {
        if (Privates.runAfterShutdownHooks(new RuntimeEnd(Occasion.AFTER_SHUTDOWN_HOOKS))) {
            return;
        }
        try {
            Runtime.getRuntime().addShutdownHook(Background.thread(new RuntimeEnd(Occasion.AMONG_SHUTDOWN_HOOKS)));
        } catch (IllegalStateException e) {
            // The library is being loaded by a shutdown hook, and it is too late for another.
        }
    }

    /** TypeScript has begun the end of this number, or has also run its hooks. */
    static void reached(int number, boolean hasRunHooks) {
        synchronized (ALL) {
            (hasRunHooks ? ALL.get(number).hooksRan : ALL.get(number).begun).countDown();
        }
    }

    static boolean isShuttingDown() {
        return Log.isShuttingDown();
    }

    static void halt(int status) {
        Background.flush(GRACE_MILLIS);
        Runtime.getRuntime().halt(status);
    }

    @Override
    public void run() {
        if (occasion != Occasion.CLOSE) {
            Management.stop();
        }
        Background.run(new Steps());
        if (Background.await(begun, lockMillis)) {
            Background.await(hooksRan, hooksMillis);
            Background.await(done, lockMillis);
        }
        Background.flush(GRACE_MILLIS);
    }

    /** Every process takes these, and the JVM needs milliseconds to make each lambda. */
    private final class Steps implements Runnable {
        @Override
        public void run() {
            try {
                if (occasion != Occasion.AMONG_SHUTDOWN_HOOKS) {
                    Background.notifyRuntime(new Call(false));
                }
                if (begun.getCount() == 0) {
                    Background.await(hooksRan, hooksMillis);
                }
            } finally {
                begun.countDown();
                hooksRan.countDown();
                finish();
            }
        }

        private void finish() {
            try {
                Background.notifyRuntime(new Call(true));
            } finally {
                done.countDown();
            }
        }
    }

    private final class Call implements Runnable {
        private final boolean isLast;

        Call(boolean isLast) {
            this.isLast = isLast;
        }

        @Override
        public void run() {
            if (!isLast) {
                Host.windDown(occasion == Occasion.CLOSE, number);
            } else if (occasion == Occasion.CLOSE) {
                Host.close();
            } else {
                Host.exiting(occasion == Occasion.AFTER_SHUTDOWN_HOOKS);
            }
        }
    }
}
