package dev.tsjni.bridge.threads;

import dev.tsjni.bridge.internals.Probes;
import dev.tsjni.bridge.internals.ThreadDumps;
import dev.tsjni.bridge.jdk.Privates;
import java.lang.management.LockInfo;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.FutureTask;
import java.util.concurrent.locks.LockSupport;

/** Finds out what a thread is waiting for. */
final class Deadlocks {
    private static final int LONGEST_CHAIN = 16;
    private static final boolean MANAGED =
            ModuleLayer.boot().findModule("java.management").isPresent();

    private Deadlocks() {}

    private record Edge(Thread awaited, String how) {}

    /** Says how the holder waits, without a time limit, for the other thread. Null if that cannot be shown. */
    static String proof(Thread holder, Thread waiter) {
        StringBuilder chain = new StringBuilder();
        Thread current = holder;
        for (int step = 0; step < LONGEST_CHAIN; step++) {
            Thread otherHolder = Waits.awaitedBy(current);
            Edge edge = otherHolder != null
                    ? new Edge(otherHolder, "waits for another isolate, held by ")
                    : isStuck(current) ? edgeFrom(current, waiter) : initialiserEdge(current, waiter);
            if (edge == null) {
                return null;
            }
            chain.append(edge.how()).append(Waits.nameOf(edge.awaited()));
            if (edge.awaited() == waiter) {
                return chain.toString();
            }
            chain.append(", which ");
            current = edge.awaited();
        }
        return null;
    }

    /** A number that stays the same during one wait without a time limit. Negative if the thread is in none. */
    static long stall(Thread thread) {
        if (!isStuck(thread)) {
            return -1;
        }
        return MANAGED ? Managed.waitCount(thread) : 0;
    }

    private static boolean isStuck(Thread thread) {
        Thread.State state = thread.getState();
        return state == Thread.State.BLOCKED || state == Thread.State.WAITING;
    }

    private static Edge edgeFrom(Thread thread, Thread waiter) {
        if (LockSupport.getBlocker(thread) instanceof FutureTask<?> task) {
            Thread runner = Privates.runnerOf(task);
            return runner == null ? null : new Edge(runner, "waits for a task that runs on ");
        }
        return MANAGED ? Managed.edgeFrom(thread, waiter) : null;
    }

    private static Edge initialiserEdge(Thread thread, Thread waiter) {
        for (StackTraceElement frame : waiter.getStackTrace()) {
            if (frame.getMethodName().equals("<clinit>")
                    && ThreadDumps.exist()
                    && !Probes.lacks("jdk-thread-dump")
                    && ThreadDumps.awaitsClass(thread, frame.getClassName())) {
                return new Edge(waiter, "needs " + frame.getClassName() + ", which is being initialised by ");
            }
        }
        return null;
    }

    /** All that needs the module java.management. Thread.threadId() came after Java 17. */
    @SuppressWarnings("deprecation")
    private static final class Managed {
        private static ThreadInfo infoOf(Thread thread) {
            return ThreadStates.isVirtual(thread)
                    ? null
                    : ManagementFactory.getThreadMXBean().getThreadInfo(thread.getId());
        }

        static long waitCount(Thread thread) {
            ThreadInfo info = infoOf(thread);
            return info == null ? 0 : info.getWaitedCount() + info.getBlockedCount();
        }

        static Edge edgeFrom(Thread thread, Thread waiter) {
            ThreadInfo info = infoOf(thread);
            LockInfo lock = info == null ? null : info.getLockInfo();
            if (lock == null) {
                return null;
            }
            Set<Thread> threads = new HashSet<>(Thread.getAllStackTraces().keySet());
            threads.add(waiter);
            for (Thread other : threads) {
                if (other.getId() == info.getLockOwnerId()) {
                    return new Edge(other, "waits for a " + lock.getClassName() + " that is locked by ");
                }
                if (System.identityHashCode(other) == lock.getIdentityHashCode()
                        && other.getClass().getName().equals(lock.getClassName())) {
                    return new Edge(other, "joins ");
                }
            }
            return null;
        }
    }
}
