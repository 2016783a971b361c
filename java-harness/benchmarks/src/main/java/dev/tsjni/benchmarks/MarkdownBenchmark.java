package dev.tsjni.benchmarks;

import dev.tsjni.benchmarks.peers.GraalJs;
import dev.tsjni.benchmarks.peers.Scripts;
import dev.tsjni.benchmarks.peers.Sidecar;
import dev.tsjni.benchmarks.peers.Tsjni;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;

/** The CommonMark spec is rendered with the commonmark package. */
@Warmup(iterations = 7, time = 1)
public class MarkdownBenchmark extends Measured {
    private static final int RENDERS = 10;

    private String spec;
    private String html;
    private int htmlBytes;
    private boolean stored;

    @Setup
    public void prepare() throws IOException {
        spec = Scripts.read("spec.md");
        html = Scripts.read("spec.html");
        htmlBytes = html.getBytes(StandardCharsets.UTF_8).length;
    }

    @Benchmark
    public String tsjni() {
        return checked(html, Tsjni.render(spec));
    }

    @Benchmark
    @OperationsPerInvocation(RENDERS)
    public int plainNode(Sidecar node) throws IOException {
        if (!stored) {
            node.post("/store", spec);
            stored = true;
        }
        return checked(htmlBytes, Integer.parseInt(node.post("/renderStored", String.valueOf(RENDERS))));
    }

    @Benchmark
    @Warmup(iterations = 30, time = 2)
    @Measurement(iterations = 10, time = 250, timeUnit = TimeUnit.MILLISECONDS)
    public String graalJs(GraalJs graal) {
        return checked(html, graal.function("render").execute(spec).asString());
    }
}
