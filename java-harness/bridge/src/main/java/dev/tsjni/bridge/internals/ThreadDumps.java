package dev.tsjni.bridge.internals;

import dev.tsjni.bridge.background.Background;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import javax.management.JMException;
import javax.management.ObjectName;

/** A thread that waits for a class's initialiser counts as running. Only the text of a thread dump tells. */
public final class ThreadDumps {
    private static final int MOST_LOOKS = 200;
    private static final long PAUSE_NANOS = 10_000_000;
    private static final CompletableFuture<Void> BEGUN = new CompletableFuture<>();
    private static final CompletableFuture<Void> LOOKED = new CompletableFuture<>();
    private static boolean hasShown;

    private ThreadDumps() {}

    /** Its initialiser lasts for as long as the probe looks. */
    private static final class Slow {
        static {
            BEGUN.complete(null);
            LOOKED.join();
        }

        static void use() {}
    }

    public static boolean exist() {
        return ModuleLayer.boot().findModule("jdk.management").isPresent();
    }

    public static boolean awaitsClass(Thread thread, String className) {
        return Managed.awaitsClass(thread, className);
    }

    /** Has one thread wait for another's initialiser, and looks for that in dumps. */
    static synchronized boolean showInitialisers() {
        if (BEGUN.isDone()) {
            return hasShown;
        }
        Background.thread(() -> Slow.use()).start();
        BEGUN.join();
        try {
            Thread waiter = Background.thread(() -> Slow.use());
            waiter.start();
            for (int look = 0; look < MOST_LOOKS && !hasShown; look++) {
                LockSupport.parkNanos(PAUSE_NANOS);
                hasShown = awaitsClass(waiter, Slow.class.getName());
            }
        } finally {
            LOOKED.complete(null);
        }
        return hasShown;
    }

    /** A class of its own, so that a runtime without java.management never loads JMX's types. */
    private static final class Managed {
        /** Thread.threadId() came after Java 17. */
        @SuppressWarnings("deprecation")
        static boolean awaitsClass(Thread thread, String className) {
            try {
                Object dump = ManagementFactory.getPlatformMBeanServer()
                        .invoke(
                                new ObjectName("com.sun.management:type=DiagnosticCommand"),
                                "threadPrint",
                                new Object[] {new String[0]},
                                new String[] {String[].class.getName()});
                return Arrays.stream(((String) dump).split("\n\n"))
                        .filter(entry -> entry.contains("\" #" + thread.getId() + " "))
                        .anyMatch(entry -> entry.contains("Class initialization monitor for " + className + "\n"));
            } catch (JMException e) {
                return false;
            }
        }
    }
}
