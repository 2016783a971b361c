package dev.tsjni.benchmarks;

import dev.tsjni.benchmarks.peers.Tsjni;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Threads;

/** Two threads call a CPU-bound handler. The figure is the time between two results of either. */
@Threads(2)
@BenchmarkMode(Mode.Throughput)
public class WorkersBenchmark extends Measured {
    private static final int ROUNDS = 200_000;

    private int expected = 1;

    @Setup
    public void prepare() throws InterruptedException {
        for (int i = 0; i < ROUNDS; i++) {
            expected = (expected * 31 + i) ^ (expected >>> 7);
        }
        while (Tsjni.workers() < Integer.getInteger("tsjni.workers", 1)) {
            Thread.sleep(10);
        }
    }

    @Benchmark
    @Fork(value = 1, jvmArgsAppend = "-Dtsjni.workers=2")
    public int tsjni() {
        return checked(expected, Tsjni.burn(ROUNDS));
    }

    @Benchmark
    public int oneWorker() {
        return checked(expected, Tsjni.burn(ROUNDS));
    }
}
