package dev.tsjni.benchmarks;

import dev.tsjni.benchmarks.peers.GraalJs;
import dev.tsjni.benchmarks.peers.PlainJni;
import dev.tsjni.benchmarks.peers.Sidecar;
import dev.tsjni.benchmarks.peers.Tsjni;
import java.io.IOException;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Warmup;

/** Java calls {@code int add(int, int)}: the cost of the crossing alone. */
public class AddBenchmark extends Measured {
    private int left = 19;
    private int right = 23;

    @Benchmark
    public int tsjni() {
        return checked(left + right, Tsjni.add(left, right));
    }

    @Benchmark
    public int plainJni() {
        return checked(left + right, PlainJni.add(left, right));
    }

    @Benchmark
    @OperationsPerInvocation(LOOP)
    public int bareV8Call() {
        return checked(LOOP, Tsjni.countUpInV8(LOOP, false));
    }

    @Benchmark
    @OperationsPerInvocation(LOOP)
    public int bareV8CallAndLock() {
        return checked(LOOP, Tsjni.countUpInV8(LOOP, true));
    }

    @Benchmark
    @Warmup(iterations = 5, time = 2)
    @Measurement(iterations = 10, time = 250, timeUnit = TimeUnit.MILLISECONDS)
    public int graalJs(GraalJs graal) {
        return checked(left + right, graal.function("add").execute(left, right).asInt());
    }

    @Benchmark
    @Warmup(iterations = 4, time = 1)
    public int sidecar(Sidecar node) throws IOException {
        return checked(left + right, Integer.parseInt(node.post("/add", "[" + left + "," + right + "]")));
    }
}
