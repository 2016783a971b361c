package dev.tsjni.benchmarks;

import dev.tsjni.benchmarks.peers.Paths;
import java.util.Collections;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Two threads call a CPU-bound handler. The figure is the time between two results of either. */
final class Workers extends ServicePath {
    private static final int CALLERS = 2;
    private static final int ROUNDS = 200_000;

    private final ExecutorService threads = Executors.newFixedThreadPool(CALLERS);
    private int expected = 1;

    Workers() throws InterruptedException {
        for (int i = 0; i < ROUNDS; i++) {
            expected = (expected * 31 + i) ^ (expected >>> 7);
        }
        while (Paths.workers() < Integer.getInteger("tsjni.workers", 1)) {
            Thread.sleep(10);
        }
    }

    @Override
    Object work() {
        return Measured.checked(expected, Paths.burn(ROUNDS));
    }

    @Override
    double measure(long nanos) throws Exception {
        long start = System.nanoTime();
        Callable<Integer> caller = () -> {
            int calls = 0;
            do {
                work();
                calls++;
            } while (System.nanoTime() - start < nanos);
            return calls;
        };
        int all = 0;
        for (Future<Integer> calls : threads.invokeAll(Collections.nCopies(CALLERS, caller))) {
            all += calls.get();
        }
        return (double) (System.nanoTime() - start) / all;
    }

    @Override
    public void close() {
        threads.shutdown();
    }
}
