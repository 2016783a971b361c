package dev.tsjni.bridge.background;

import java.security.PrivilegedAction;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;

/** The bridge's own threads. They are daemons, and end when idle. */
public final class Background {
    private static final long IDLE_SECONDS = 3;
    private static final AtomicInteger THREADS = new AtomicInteger();
    private static final Executor POOL = new ThreadPoolExecutor(
            0, Integer.MAX_VALUE, IDLE_SECONDS, TimeUnit.SECONDS, new SynchronousQueue<>(), Background::thread);
    private static final Executor ORDERED = new ThreadPoolExecutor(
            0, 1, IDLE_SECONDS, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), Background::thread);
    private static final Queue<Runnable> TASKS = new ConcurrentLinkedQueue<>();
    private static final AtomicBoolean TAKER_COMING = new AtomicBoolean();
    private static volatile boolean orderedUsed;

    private Background() {}

    public static Thread thread(Runnable task) {
        return namedThread(task, "tsjni-background-" + THREADS.incrementAndGet());
    }

    /** Before Java 24, a new thread keeps the classes on its creator's stack alive, unless it is made this way. */
    @SuppressWarnings("removal")
    public static Thread namedThread(Runnable task, String name) {
        PrivilegedAction<Thread> create = () -> new Thread(null, task, name, 0, false);
        Thread thread = java.security.AccessController.doPrivileged(create);
        thread.setDaemon(true);
        thread.setContextClassLoader(ClassLoader.getSystemClassLoader());
        return thread;
    }

    /**
     * No task waits for another, however long that blocks. Yet a burst of short ones starts few threads: each thread
     * calls for one more only as it takes a task and leaves others behind.
     */
    public static void run(Runnable task) {
        TASKS.add(task);
        callTaker();
    }

    private static void callTaker() {
        if (!TASKS.isEmpty() && TAKER_COMING.compareAndSet(false, true)) {
            POOL.execute(Background::take);
        }
    }

    private static void take() {
        TAKER_COMING.set(false);
        for (Runnable task = TASKS.poll(); task != null; task = TASKS.poll()) {
            callTaker();
            task.run();
        }
    }

    public static void inOrder(Runnable task) {
        orderedUsed = true;
        ORDERED.execute(task);
    }

    /** Waits for what was given to {@link #inOrder} so far. */
    public static void flush(long millis) {
        if (orderedUsed) {
            finishWithin(ORDERED, () -> {}, millis);
        }
    }

    /** Returns when the task is done or the time is over. */
    public static void runBriefly(Runnable task, long millis) {
        finishWithin(POOL, task, millis);
    }

    private static void finishWithin(Executor executor, Runnable task, long millis) {
        CountDownLatch done = new CountDownLatch(1);
        executor.execute(() -> {
            try {
                task.run();
            } finally {
                done.countDown();
            }
        });
        try {
            done.await(millis, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    public static void atShutdown(Runnable task) {
        try {
            Runtime.getRuntime().addShutdownHook(thread(task));
        } catch (IllegalStateException e) {
            // The library is being loaded by a shutdown hook, and it is too late for another.
            return;
        }
    }

    public static void notifySoon(Runnable callback) {
        run(() -> notifyRuntime(callback));
    }

    /** Calls one of the runtime's own callbacks. The code after an await may run in it, as it may on the loop. */
    public static void notifyRuntime(Runnable callback) {
        try {
            withContextLoader(Loaders.latest(), callback);
        } catch (IllegalStateException e) {
            // The runtime has shut down, and nobody is left to tell.
            return;
        }
    }

    public static void withContextLoader(ClassLoader loader, Runnable task) {
        Thread thread = Thread.currentThread();
        ClassLoader before = thread.getContextClassLoader();
        thread.setContextClassLoader(loader);
        try {
            task.run();
        } finally {
            thread.setContextClassLoader(before);
        }
    }
}
