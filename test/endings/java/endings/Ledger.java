package endings;

import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** What has happened to each call, as both sides tell it. It outlives the library. */
public final class Ledger {
    private static final Map<Integer, List<String>> EVENTS = new ConcurrentHashMap<>();

    private Ledger() {}

    public static void note(int id, String event) {
        EVENTS.computeIfAbsent(id, unknown -> new CopyOnWriteArrayList<>()).add(event);
    }

    public static CompletableFuture<String> later() {
        return new CompletableFuture<String>().completeOnTimeout("", 1, TimeUnit.MILLISECONDS);
    }

    static List<String> of(int id) {
        return EVENTS.getOrDefault(id, List.of());
    }

    static long count(int id, String event) {
        return of(id).stream().filter(event::equals).count();
    }

    static void clear() {
        EVENTS.clear();
    }

    /** False if it has not come true in far more time than it can need. */
    static boolean eventually(BooleanSupplier condition) {
        long deadline = System.nanoTime() + Long.getLong("patience", 30) * 1_000_000_000L;
        for (int pause = 1; !condition.getAsBoolean(); pause = Math.min(20, pause + 1)) {
            if (System.nanoTime() > deadline) {
                return false;
            }
            try {
                Thread.sleep(pause);
            } catch (InterruptedException e) {
                throw new IllegalStateException(e);
            }
        }
        return true;
    }

    /** A stream that tells when it is closed. */
    static InputStream argument(int id) {
        return new InputStream() {
            @Override
            public int read() {
                return -1;
            }

            @Override
            public void close() {
                note(id, "closed");
            }
        };
    }
}
