package dev.tsjni.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;

/** 200 threads render React without a pause. The figure is the 99th percentile of their calls' times. */
class Crowd extends ServicePath.React {
    private static final int CALLERS = 200;

    private final ExecutorService threads = Executors.newFixedThreadPool(CALLERS);

    Crowd() throws IOException {}

    /** Serves the callers strictly in order. */
    static final class InOrder extends Crowd {
        private final Lock fair = new ReentrantLock(true);

        InOrder() throws IOException {}

        @Override
        Object work() {
            fair.lock();
            try {
                return super.work();
            } finally {
                fair.unlock();
            }
        }
    }

    @Override
    double measure(long nanos) throws Exception {
        long end = System.nanoTime() + nanos;
        Callable<List<Long>> caller = () -> {
            List<Long> times = new ArrayList<>();
            for (long start = System.nanoTime(); start < end; start = System.nanoTime()) {
                work();
                times.add(System.nanoTime() - start);
            }
            return times;
        };
        List<Long> all = new ArrayList<>();
        for (Future<List<Long>> times : threads.invokeAll(Collections.nCopies(CALLERS, caller))) {
            all.addAll(times.get());
        }
        Collections.sort(all);
        return all.get(all.size() * 99 / 100);
    }

    @Override
    public void close() {
        threads.shutdown();
    }
}
