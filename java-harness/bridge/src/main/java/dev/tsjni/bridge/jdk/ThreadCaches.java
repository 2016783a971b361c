package dev.tsjni.bridge.jdk;

import java.util.Collection;

/**
 * Up to JDK 24, the native buffers that NIO keeps for a thread are among its thread locals. They must move along when
 * those are exchanged: only the end of the thread frees them.
 */
public final class ThreadCaches {
    private ThreadCaches() {}

    /** Each of them and then its value. Null if this thread has none. {@code registry} is the JDK's list of them. */
    public static Object[] take(ThreadLocal<Collection<ThreadLocal<?>>> registry) {
        Collection<ThreadLocal<?>> locals = registry.get();
        if (locals.isEmpty()) {
            return null;
        }
        Object[] caches = new Object[2 * locals.size()];
        int next = 0;
        for (ThreadLocal<?> local : locals) {
            caches[next++] = local;
            caches[next++] = local.get();
        }
        return caches;
    }

    @SuppressWarnings("unchecked")
    public static void put(Object[] caches) {
        for (int i = 0; i < caches.length; i += 2) {
            ((ThreadLocal<Object>) caches[i]).set(caches[i + 1]);
        }
    }
}
