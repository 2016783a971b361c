package dev.tsjni.benchmarks;

import dev.tsjni.benchmarks.peers.Paths;
import dev.tsjni.benchmarks.peers.Scripts;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

/** 200 threads render React without a pause. It prints the 99th percentile of their calls' times in each round, in ms. */
public final class Crowd {
    private static final int CALLERS = 200;
    private static final int ROUNDS = 5;
    private static final long ROUND_NANOS = 2_000_000_000L;

    private Crowd() {}

    public static void main(String[] arguments) throws Exception {
        Paths.load("current");
        String html = Scripts.read("table.html");
        Runnable render = () -> Measured.checked(html, Paths.renderTable(100));
        Lock fair = new ReentrantLock(true);
        Runnable inOrder = () -> {
            fair.lock();
            try {
                render.run();
            } finally {
                fair.unlock();
            }
        };
        ExecutorService threads = Executors.newFixedThreadPool(CALLERS);
        try {
            percentileOf(render, threads);
            for (int round = 0; round < ROUNDS; round++) {
                System.out.println(percentileOf(render, threads) + " " + percentileOf(inOrder, threads));
            }
        } finally {
            threads.shutdown();
        }
    }

    private static double percentileOf(Runnable call, ExecutorService threads) throws Exception {
        long end = System.nanoTime() + ROUND_NANOS;
        Callable<List<Long>> caller = () -> {
            List<Long> times = new ArrayList<>();
            for (long start = System.nanoTime(); start < end; start = System.nanoTime()) {
                call.run();
                times.add(System.nanoTime() - start);
            }
            return times;
        };
        List<Long> all = new ArrayList<>();
        for (Future<List<Long>> times : threads.invokeAll(Collections.nCopies(CALLERS, caller))) {
            all.addAll(times.get());
        }
        Collections.sort(all);
        return all.get(all.size() * 99 / 100) / 1e6;
    }
}
