package dev.tsjni.benchmarks;

import dev.tsjni.benchmarks.peers.GraalJs;
import dev.tsjni.benchmarks.peers.Tsjni;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** A string goes in and comes back unchanged. */
public class EchoBenchmark extends Measured {
    @Param({"20", "65536"})
    int length;

    private String text;

    @Setup
    public void prepare() {
        text = "abcd".repeat(length / 4);
    }

    @Benchmark
    public String tsjni() {
        return checked(text, Tsjni.echo(text));
    }

    @Benchmark
    public String graalJs(GraalJs graal) {
        return checked(text, graal.function("echo").execute(text).asString());
    }
}
