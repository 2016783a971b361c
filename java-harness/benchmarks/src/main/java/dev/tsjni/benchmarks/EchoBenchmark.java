package dev.tsjni.benchmarks;

import dev.tsjni.benchmarks.peers.GraalJs;
import dev.tsjni.benchmarks.peers.Tsjni;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;

/** A string goes in and comes back unchanged. */
public class EchoBenchmark extends Measured {
    @Param({"20", "65536"})
    int length;

    private String text;
    private String tail;

    @Setup
    public void prepare() {
        text = "abcd".repeat(length / 4);
        tail = text.substring(1);
    }

    @Benchmark
    public String tsjni() {
        return checked(text, Tsjni.echo(text));
    }

    @Benchmark
    public String copiedBack() {
        return checked(tail, Tsjni.tail(text));
    }

    @Benchmark
    @Warmup(iterations = 5, time = 2)
    @Measurement(iterations = 10, time = 250, timeUnit = TimeUnit.MILLISECONDS)
    public String graalJs(GraalJs graal) {
        return checked(text, graal.function("echo").execute(text).asString());
    }
}
