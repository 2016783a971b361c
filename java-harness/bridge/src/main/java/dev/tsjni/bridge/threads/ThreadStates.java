package dev.tsjni.bridge.threads;

import dev.tsjni.bridge.background.Loaders;
import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Which Java thread each of C++'s thread states belongs to. */
public final class ThreadStates {
    private static final Map<Long, WeakReference<Thread>> THREADS = new ConcurrentHashMap<>();
    private static volatile int pruneAt = 64;
    private static volatile Class<?> virtualClass;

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
        Class<?> type = thread.getClass();
        if (type == virtualClass) {
            return true;
        }
        // Only the JDK makes virtual threads, and Java 17, for which this is compiled, has no method to ask.
        if (type == Thread.class
                || type.getClassLoader() != null
                || Runtime.version().feature() < 19) {
            return false;
        }
        try {
            boolean isVirtual = (Boolean) Thread.class.getMethod("isVirtual").invoke(thread);
            if (isVirtual) {
                virtualClass = type;
            }
            return isVirtual;
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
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
