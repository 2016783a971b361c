package dev.tsjni.bridge.background;

import dev.tsjni.bridge.jdk.Privates;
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

/** The bridge's own threads, which all requests share. They are daemons, and all but one end when idle. */
public final class Background {
    private static final long IDLE_SECONDS = 3;

    private static final AtomicInteger THREADS = new AtomicInteger();
    private static final Executor POOL = new ThreadPoolExecutor(
            0, Integer.MAX_VALUE, IDLE_SECONDS, TimeUnit.SECONDS, new SynchronousQueue<>(), Background::thread);
    /** Its thread stays, and stands in for the pool while the system refuses new ones. */
    private static final ThreadPoolExecutor ORDERED =
            new ThreadPoolExecutor(1, 1, 0, TimeUnit.SECONDS, new LinkedBlockingQueue<>(), Background::thread);

    private static final Queue<Runnable> TASKS = new ConcurrentLinkedQueue<>();
    private static final AtomicBoolean TAKER_COMING = new AtomicBoolean();
    private static volatile boolean orderedUsed;

    private Background() {}

    /** A task that may block for any time, and so must have a thread of its own. */
    public interface Refusable extends Runnable {
        /** Is called in place of {@link #run} if there is none. */
        void refuse(Throwable reason);
    }

    /** Starts the thread that stays, while that is still possible. */
    public static void reserve() {
        ORDERED.prestartCoreThread();
    }

    public static Thread thread(Runnable task) {
        return namedThread(task, "tsjni-background-" + THREADS.incrementAndGet());
    }

    /** Before Java 24, a new thread keeps the classes on its creator's stack alive, unless it is made this way. */
    @SuppressWarnings("removal")
    public static Thread namedThread(Runnable task, String name) {
        PrivilegedAction<Thread> create = () -> new Thread(null, task, name, 0, false);
        Thread thread = java.security.AccessController.doPrivileged(create);
        thread.setDaemon(true);
        thread.setPriority(Thread.NORM_PRIORITY);
        thread.setContextClassLoader(ClassLoader.getSystemClassLoader());
        return thread;
    }

    /**
     * No task waits for another, however long that blocks. Yet a burst of short ones starts few threads: each thread
     * calls for one more only as it takes a task and leaves others behind. If this throws, the task will not run.
     */
    public static void run(Runnable task) {
        TASKS.add(task);
        try {
            callTaker();
        } catch (RuntimeException | Error e) {
            if (TASKS.remove(task)) {
                throw e;
            }
        }
    }

    private static void callTaker() {
        if (TASKS.isEmpty() || !TAKER_COMING.compareAndSet(false, true)) {
            return;
        }
        boolean isComing = false;
        try {
            sendTaker();
            isComing = true;
        } finally {
            if (!isComing) {
                TAKER_COMING.set(false);
            }
        }
    }

    private static void sendTaker() {
        try {
            POOL.execute(Background::take);
        } catch (RuntimeException | Error noThread) {
            ORDERED.execute(() -> standIn(noThread));
        }
    }

    private static void take() {
        TAKER_COMING.set(false);
        for (Runnable task = next(); task != null; task = next()) {
            runCleanly(task, null);
        }
    }

    private static void standIn(Throwable noThread) {
        TAKER_COMING.set(false);
        Runnable task = next();
        if (task != null) {
            runCleanly(task, task instanceof Refusable ? noThread : null);
        }
    }

    private static Runnable next() {
        Runnable task = TASKS.poll();
        try {
            callTaker();
        } catch (RuntimeException | Error e) {
            // This thread comes back for the rest.
        }
        return task;
    }

    private static void runCleanly(Runnable task, Throwable refusal) {
        Thread thread = Thread.currentThread();
        String name = thread.getName();
        try {
            if (refusal == null) {
                task.run();
            } else {
                ((Refusable) task).refuse(refusal);
            }
        } catch (RuntimeException | Error e) {
            thread.getUncaughtExceptionHandler().uncaughtException(thread, e);
        } finally {
            clean(name);
        }
    }

    /** Takes from one of these threads all that a task may have left on it. */
    public static void clean(String name) {
        Thread thread = Thread.currentThread();
        Privates.dropThreadLocals();
        Thread.interrupted();
        thread.setContextClassLoader(ClassLoader.getSystemClassLoader());
        thread.setUncaughtExceptionHandler(null);
        if (!thread.getName().equals(name)) {
            thread.setName(name);
        }
        if (thread.getPriority() != Thread.NORM_PRIORITY) {
            thread.setPriority(Thread.NORM_PRIORITY);
        }
    }

    public static void inOrder(Runnable task) {
        orderedUsed = true;
        ORDERED.execute(() -> runCleanly(task, null));
    }

    /** Waits for what was given to {@link #inOrder} so far. */
    public static void flush(long millis) {
        if (orderedUsed) {
            CountDownLatch done = new CountDownLatch(1);
            ORDERED.execute(done::countDown);
            await(done, millis);
        }
    }

    /** False if the time has passed, or the thread is interrupted. */
    public static boolean await(CountDownLatch latch, long millis) {
        try {
            return latch.await(millis, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }

    public static void notifySoon(Runnable callback) {
        Insist.on((given, none) -> run(() -> notifyRuntime(given)), callback, null);
    }

    /**
     * Calls one of the runtime's own callbacks, which must bear being called twice: some call waits for it, and it can
     * meet a heap that another has filled. The code after an await may run in it, as it may on the loop.
     */
    public static void notifyRuntime(Runnable callback) {
        try {
            Insist.on(Background::withContextLoader, Loaders.latest(), callback);
        } catch (IllegalStateException e) {
            // The runtime has shut down, or the library is unloaded, and nobody is left to tell.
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
