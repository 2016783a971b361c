package dev.tsjni.benchmarks;

import dev.tsjni.benchmarks.peers.Tsjni;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;

/** Calls that give a future, 1,000 in flight at a time. The figure is per call. */
@OperationsPerInvocation(AsyncBenchmark.IN_FLIGHT)
public class AsyncBenchmark extends Measured {
    static final int IN_FLIGHT = 1000;

    private static int joinAll(List<CompletableFuture<Integer>> futures) {
        for (int i = 0; i < IN_FLIGHT; i++) {
            checked(i + 1, (int) futures.get(i).join());
        }
        return futures.size();
    }

    @Benchmark
    public int tsjni() {
        List<CompletableFuture<Integer>> futures = new ArrayList<>();
        for (int i = 0; i < IN_FLIGHT; i++) {
            futures.add(Tsjni.later(i));
        }
        Tsjni.finishAll();
        return joinAll(futures);
    }
}
