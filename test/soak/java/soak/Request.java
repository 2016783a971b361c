package soak;

import dev.tsjni.TsJni;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;

/** The thread locals of one call, and their checks. */
public final class Request {
    /** A hook carries this one, from a third of the run on. */
    private static final ThreadLocal<Integer> CARRIED = new ThreadLocal<>();

    private static final ThreadLocal<Integer> PRIVATE = new ThreadLocal<>();
    private static final ThreadLocal<Boolean> REENTRY = ThreadLocal.withInitial(() -> false);
    private static final AtomicInteger LATEST = new AtomicInteger();
    private static volatile int carriedFrom = Integer.MAX_VALUE;

    private Request() {}

    static void addHook() {
        TsJni.builder().propagate(CARRIED).load("soak");
        carriedFrom = LATEST.get() + 1;
    }

    /** Makes this thread serve a new request. */
    static int begin() {
        int request = LATEST.incrementAndGet();
        CARRIED.set(request);
        PRIVATE.set(request);
        REENTRY.set(false);
        return request;
    }

    static void reenter() {
        REENTRY.set(true);
    }

    public static int current() {
        return PRIVATE.get();
    }

    public static boolean isReentry() {
        return REENTRY.get();
    }

    /** Outside its handler, a request may find no thread local, but never another's. */
    public static void check(int request, boolean inHandler) {
        Integer carried = CARRIED.get();
        Integer own = PRIVATE.get();
        boolean carriedIsRight = carried == null ? !inHandler && request < carriedFrom : carried == request;
        if (!carriedIsRight || (own == null ? inHandler : own != request)) {
            fail("Request " + request + " has the thread locals " + carried + " and " + own + ".");
        }
    }

    public static CompletableFuture<Integer> later(int request) {
        return CompletableFuture.supplyAsync(() -> request, task -> new Thread(task).start());
    }

    public static void fail(String message) {
        Soak.fail(new AssertionError(message));
    }
}
