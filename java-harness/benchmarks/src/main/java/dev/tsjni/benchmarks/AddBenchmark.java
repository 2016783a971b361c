package dev.tsjni.benchmarks;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;

/** {@code int add(int, int)}: the cost of the crossing alone. */
public class AddBenchmark extends Measured {
    /** Enough that the one call through tsjni, which takes the lock, adds under 0.1 %. */
    private static final int BARE_CALLS = 10_000;

    private int left = 19;
    private int right = 23;

    static native int addInCpp(int left, int right);

    static native int addInTypeScript(int left, int right);

    static native int countUpInV8(int count);

    @Benchmark
    public int plainJni() {
        return checked(left + right, addInCpp(left, right));
    }

    @Benchmark
    @OperationsPerInvocation(BARE_CALLS)
    public int bareV8Call() {
        return checked(BARE_CALLS, countUpInV8(BARE_CALLS));
    }

    @Benchmark
    public int tsjni() {
        return checked(left + right, addInTypeScript(left, right));
    }
}
