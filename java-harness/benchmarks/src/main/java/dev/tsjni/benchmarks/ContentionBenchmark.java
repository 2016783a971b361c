package dev.tsjni.benchmarks;

import dev.tsjni.benchmarks.peers.Tsjni;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.Threads;

/** 16 threads call {@code add} on one isolate. The figure is the time between two results of any thread. */
@BenchmarkMode(Mode.Throughput)
public class ContentionBenchmark extends Measured {
    @Benchmark
    @Threads(16)
    public int tsjni() {
        return checked(42, Tsjni.add(19, 23));
    }

    @Benchmark
    public int oneThread() {
        return checked(42, Tsjni.add(19, 23));
    }
}
