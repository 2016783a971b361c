package dev.tsjni.bridge.threads;

import dev.tsjni.bridge.background.Loaders;
import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Which Java thread each of C++'s thread states belongs to. */
public final class ThreadStates {
    private static final Map<Long, WeakReference<Thread>> THREADS = new ConcurrentHashMap<>();
    private static volatile int pruneAt = 64;

    private ThreadStates() {}

    /** False for a virtual thread: its carrier's state must be introduced again at each call. */
    public static boolean introduce(long stateId, boolean isLoop) {
        Thread thread = Thread.currentThread();
        THREADS.put(stateId, new WeakReference<>(thread));
        if (THREADS.size() >= pruneAt) {
            THREADS.values().removeIf(entry -> entry.get() == null);
            pruneAt = Math.max(64, THREADS.size() * 2);
        }
        if (isLoop) {
            Loaders.adopt(thread);
        }
        boolean isVirtual = isVirtual(thread);
        if (isVirtual) {
            Carriers.watch(thread);
        }
        return !isVirtual;
    }

    static boolean isVirtual(Thread thread) {
        return thread.getClass().getName().equals("java.lang.VirtualThread");
    }

    /** Null if there is none. */
    static Thread threadOf(long stateId) {
        WeakReference<Thread> entry = THREADS.get(stateId);
        return entry == null ? null : entry.get();
    }

    static Iterable<Long> all() {
        return THREADS.keySet().stream().sorted().toList();
    }
}
