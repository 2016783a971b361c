package dev.tsjni.benchmarks;

import dev.tsjni.benchmarks.peers.Tsjni;
import java.nio.ByteBuffer;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** A direct buffer goes in, and one byte of it is read. */
public class DirectBufferBenchmark extends Measured {
    @Param({"1024", "67108864"})
    int size;

    private ByteBuffer buffer;

    @Setup
    public void prepare() {
        buffer = ByteBuffer.allocateDirect(size).put(size - 1, (byte) 7);
    }

    @Benchmark
    public int tsjni() {
        return checked(7, Tsjni.lastByte(buffer));
    }

    @Benchmark
    public int newSliceEachTime() {
        return checked(7, Tsjni.lastByte(buffer.slice()));
    }
}
