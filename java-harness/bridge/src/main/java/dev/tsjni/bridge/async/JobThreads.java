package dev.tsjni.bridge.async;

import dev.tsjni.bridge.background.Background;
import dev.tsjni.bridge.background.Insist;
import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.Map;
import java.util.Queue;
import java.util.WeakHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicReference;

/** Where the application's background calls run: on its own executor, or on as many threads as it allows. */
public final class JobThreads {
    /** An executor refers to its application, so only a class of that application holds it strongly. */
    private static final ClassValue<AtomicReference<Executor>> HELD = new ClassValue<>() {
        @Override
        protected AtomicReference<Executor> computeValue(Class<?> type) {
            return new AtomicReference<>();
        }
    };

    private static final Map<ClassLoader, WeakReference<Executor>> EXECUTORS = new WeakHashMap<>();
    private static final Queue<Background.Refusable> QUEUE = new ArrayDeque<>();
    private static long most;
    private static long running;

    private JobThreads() {}

    /** For the libraries of this class's loader. */
    public static synchronized void setExecutor(Class<?> application, Executor executor) {
        HELD.get(application).set(executor);
        EXECUTORS.put(application.getClassLoader(), new WeakReference<>(executor));
    }

    public static synchronized void forgetExecutor(ClassLoader application) {
        EXECUTORS.remove(application);
    }

    /** Null if it has none. */
    static synchronized Executor executorOf(ClassLoader application) {
        WeakReference<Executor> entry = EXECUTORS.get(application);
        return entry == null ? null : entry.get();
    }

    /** Zero is no bound. */
    public static synchronized void setBound(long threads) {
        most = threads;
        admit();
    }

    /** The job must call {@link #ended}. If this throws, it will not run. */
    static synchronized void run(Background.Refusable job) {
        if (QUEUE.isEmpty() && hasRoom()) {
            Background.run(job);
            running++;
        } else {
            QUEUE.add(job);
        }
    }

    static synchronized void ended() {
        running--;
        admit();
    }

    private static boolean hasRoom() {
        return most == 0 || running < most;
    }

    private static void admit() {
        while (!QUEUE.isEmpty() && hasRoom()) {
            Insist.on((job, none) -> Background.run(job), QUEUE.element(), null);
            QUEUE.remove();
            running++;
        }
    }
}
