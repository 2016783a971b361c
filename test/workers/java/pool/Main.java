package pool;

import dev.tsjni.TsJni;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;

public final class Main {
    public static final int ISOLATES = 3;

    private Main() {}

    public record Visit(int isolate, int reentered, int stateful, IntSupplier callback) {}

    public static final class Counter {
        native int next();
    }

    /** Runs {@code meet} with its isolate's lock held. */
    static native Visit visit(List<String> names, Callable<Integer> meet);

    /** The handler's own, and that of a call which it makes then. */
    static native CompletableFuture<List<Integer>> isolatesAfterAwait();

    public static native int isolate();

    public static native int statefulIsolate();

    /** In the first isolate, so a callback that comes back there passes through two. */
    static native int relay(IntSupplier callback);

    /** Only calls that hold three different locks at once can pass the barrier. */
    public static String check() throws Exception {
        CyclicBarrier together = new CyclicBarrier(ISOLATES);
        Counter counter = new Counter();
        ExecutorService threads = Executors.newCachedThreadPool();
        Callable<Integer> meet = () -> together.await(30, TimeUnit.SECONDS);
        Callable<Visit> call = () -> {
            Visit visit = visit(List.of("a"), meet);
            for (int i = 0; i < 1000; i++) {
                counter.next();
            }
            List<Integer> both = isolatesAfterAwait().get();
            if (!both.get(0).equals(both.get(1))) {
                throw new AssertionError("After an await, isolate " + both.get(0) + " called into " + both.get(1));
            }
            return visit;
        };
        Set<String> lines = new TreeSet<>();
        for (Future<Visit> each : threads.invokeAll(
                IntStream.range(0, ISOLATES).mapToObj(i -> call).toList())) {
            Visit visit = each.get();
            lines.add("isolate " + visit.isolate() + ": re-entry in " + visit.reentered() + ", callback in "
                    + visit.callback().getAsInt() + ", stateful call in " + visit.stateful() + ", relayed callback in "
                    + relay(visit.callback()));
        }
        threads.shutdown();
        return String.join("\n", lines) + "\ncount " + counter.next();
    }

    public static void main(String[] arguments) throws Exception {
        System.loadLibrary("pool");
        // It has nothing stateless, and loads while the workers are still starting.
        System.loadLibrary("plain");
        while (TsJni.statistics().get("workers") < ISOLATES) {
            Thread.sleep(20);
        }
        System.out.println(check());
    }
}
