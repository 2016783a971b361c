package dev.tsjni.bridge;

import dev.tsjni.bridge.async.Promised;
import dev.tsjni.bridge.background.Background;
import dev.tsjni.bridge.background.Log;
import dev.tsjni.bridge.jdk.Privates;
import dev.tsjni.bridge.threads.Waits;
import java.util.concurrent.CountDownLatch;

/** Ends the runtime, for TsJni.close or with the JVM. Each wait is bounded, since a handler may hold the lock for ever. */
final class RuntimeEnd {
    /** How long the end waits for a handler that holds the lock. */
    private static final long GRACE_MILLIS = 1000;

    private static volatile long lockMillis = GRACE_MILLIS;
    private static volatile long hooksMillis;

    private final CountDownLatch begun = new CountDownLatch(1);
    private final CountDownLatch hooksRan = new CountDownLatch(1);
    private final CountDownLatch done = new CountDownLatch(1);

    private RuntimeEnd() {}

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
        new RuntimeEnd().run(true, Host::close);
        Waits.close();
    }

    /** The application's own shutdown hooks may need the libraries, so this comes after them. */
    static void followShutdown() {
        if (Privates.runAfterShutdownHooks(() -> new RuntimeEnd().exit(true))) {
            return;
        }
        try {
            Runtime.getRuntime().addShutdownHook(Background.thread(() -> new RuntimeEnd().exit(false)));
        } catch (IllegalStateException e) {
            // The library is being loaded by a shutdown hook, and it is too late for another.
        }
    }

    static boolean isShuttingDown() {
        return Log.isShuttingDown();
    }

    static void halt(int status) {
        Background.flush(GRACE_MILLIS);
        Runtime.getRuntime().halt(status);
    }

    private void exit(boolean isLast) {
        Management.stop();
        if (isLast) {
            run(false, () -> Host.exiting(true));
        } else {
            begun.countDown();
            hooksRan.countDown();
            Background.run(() -> finishWith(() -> Host.exiting(false)));
            awaitEnd();
        }
    }

    private void run(boolean closes, Runnable last) {
        Background.run(() -> {
            try {
                Background.notifyRuntime(() -> Host.windDown(closes, begun, hooksRan));
                if (begun.getCount() == 0) {
                    Background.await(hooksRan, hooksMillis);
                }
            } finally {
                begun.countDown();
                hooksRan.countDown();
                finishWith(last);
            }
        });
        awaitEnd();
    }

    private void finishWith(Runnable last) {
        try {
            Background.notifyRuntime(last);
        } finally {
            done.countDown();
        }
    }

    private void awaitEnd() {
        if (Background.await(begun, lockMillis)) {
            Background.await(hooksRan, hooksMillis);
            Background.await(done, lockMillis);
        }
        Background.flush(GRACE_MILLIS);
    }
}
