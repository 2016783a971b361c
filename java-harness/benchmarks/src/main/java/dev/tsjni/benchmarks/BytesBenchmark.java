package dev.tsjni.benchmarks;

import dev.tsjni.benchmarks.peers.Tsjni;
import java.util.Arrays;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** 1 MB goes in, and comes out as a new array. */
public class BytesBenchmark extends Measured {
    private static final int SIZE = 1 << 20;

    private final byte[] bytes = new byte[SIZE];
    private final byte[] target = new byte[SIZE];

    @Setup
    public void prepare() {
        Arrays.fill(bytes, (byte) 7);
    }

    private static int last(byte[] copy) {
        return checked(7, copy[SIZE - 1]);
    }

    @Benchmark
    public int tsjni() {
        return last(Tsjni.viewOf(bytes));
    }

    @Benchmark
    public byte[] javaClone() {
        byte[] copy = bytes.clone();
        last(copy);
        return copy;
    }

    @Benchmark
    public int memcpy() {
        System.arraycopy(bytes, 0, target, 0, SIZE);
        return last(target);
    }
}
