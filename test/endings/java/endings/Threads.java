package endings;

import static endings.Scenario.print;

import dev.tsjni.TsJni;
import java.io.IOException;
import java.lang.management.BufferPoolMXBean;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

public final class Threads {
    static final CountDownLatch RELEASE = new CountDownLatch(1);
    private static final Semaphore PAUSED_OR_FAILED = new Semaphore(0);

    private static final CountDownLatch HELD = new CountDownLatch(1);
    private static final ThreadLocal<String> USER = new ThreadLocal<>();
    private static final ThreadLocal<String> INHERITED = new InheritableThreadLocal<>();
    private static final AtomicInteger RUNNING = new AtomicInteger();
    private static final ByteBuffer HEAP = ByteBuffer.allocate(1 << 20);
    private static Path file;

    private Threads() {}

    public static void hold() throws InterruptedException {
        HELD.countDown();
        RELEASE.await(1, TimeUnit.HOURS);
    }

    /** Has a thread keep the lock until {@link #RELEASE}. */
    static CompletableFuture<?> holdLock() {
        CompletableFuture<?> held =
                CompletableFuture.runAsync(() -> Steps.start("hold"), task -> new Thread(task).start());
        Ledger.eventually(() -> HELD.getCount() == 0);
        return held;
    }

    /** Tells what it has found on its thread, and leaves all that it can. */
    public static String litter(String user) {
        Thread thread = Thread.currentThread();
        String found = USER.get() + " " + INHERITED.get() + " " + thread.isInterrupted() + " "
                + thread.getName().startsWith("tsjni-") + " " + (thread.getContextClassLoader() != null);
        USER.set(user);
        INHERITED.set(user);
        thread.interrupt();
        thread.setName(user);
        thread.setContextClassLoader(null);
        return found;
    }

    static void leaveNothing() {
        TsJni.load("endings");
        print(IntStream.range(0, 200)
                .mapToObj(i -> Steps.inBackground("litter", "ada").join())
                .collect(Collectors.toSet()));
    }

    public static String read(String unused) throws IOException {
        try (FileChannel channel = FileChannel.open(file)) {
            return String.valueOf(channel.read(HEAP.clear()));
        }
    }

    /** Prints how many of NIO's buffers of a megabyte there are after 200 reads. */
    static void keepCaches() throws IOException {
        TsJni.load("endings");
        file = Files.write(Files.createTempFile("endings", null), new byte[1]);
        for (int i = 0; i < 100; i++) {
            Steps.afterAwait("read");
            Steps.inBackground("read", "").join();
        }
        Files.delete(file);
        print(ManagementFactory.getPlatformMXBeans(BufferPoolMXBean.class).stream()
                        .mapToLong(BufferPoolMXBean::getMemoryUsed)
                        .sum()
                >> 20);
    }

    /** Gives how many run at once. */
    public static String meet(String unused) throws InterruptedException {
        int running = RUNNING.incrementAndGet();
        Thread.sleep(20);
        RUNNING.decrementAndGet();
        return String.valueOf(running);
    }

    static void bounded() {
        TsJni.builder().option("backgroundThreads", "3").load("endings");
        List<CompletableFuture<String>> calls = IntStream.range(0, 30)
                .mapToObj(i -> Steps.inBackground("meet", ""))
                .toList();
        print(calls.stream()
                .mapToInt(call -> Integer.parseInt(call.join()))
                .max()
                .orElseThrow());
    }

    public static String whereAmI(String unused) {
        return Thread.currentThread().getName() + " " + USER.get();
    }

    static void ownExecutor() {
        ExecutorService executor = Executors.newSingleThreadExecutor(task -> new Thread(task, "own"));
        TsJni.builder().executor(executor).propagate(USER).load("endings");
        USER.set("ada");
        print(Steps.inBackground("whereAmI", "").join());
        executor.shutdown();
        print(Steps.inBackground("whereAmI", "")
                .handle((none, failure) -> failure.getClass().getSimpleName())
                .join());
        TsJni.unload("endings");
        TsJni.load("endings");
        print(Steps.inBackground("whereAmI", "").join());
    }

    public static String pause(String unused) throws InterruptedException {
        PAUSED_OR_FAILED.release();
        RELEASE.await();
        return "ok";
    }

    /** The process may start fewer threads than these calls need. */
    static void tooMany() {
        TsJni.load("endings");
        Steps.inBackground("whereAmI", "").join();
        List<CompletableFuture<String>> calls = IntStream.range(0, 200)
                .mapToObj(i -> Steps.inBackground("pause", "").exceptionally(failure -> {
                    PAUSED_OR_FAILED.release();
                    return failure.getClass().getSimpleName();
                }))
                .toList();
        PAUSED_OR_FAILED.acquireUninterruptibly(calls.size());
        print(Steps.start("everything").join());
        RELEASE.countDown();
        print(calls.stream().map(CompletableFuture::join).distinct().sorted().toList());
        print(Steps.inBackground("pause", "").join());
    }
}
