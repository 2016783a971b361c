package dev.tsjni.benchmarks;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.tsjni.benchmarks.peers.GraalJs;
import dev.tsjni.benchmarks.peers.Sidecar;
import dev.tsjni.benchmarks.peers.Tsjni;
import dev.tsjni.benchmarks.peers.Tsjni.Line;
import dev.tsjni.benchmarks.peers.Tsjni.Order;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Warmup;

/** One small order is validated with zod. */
@Warmup(iterations = 4, time = 1)
public class ValidateBenchmark extends Measured {
    private final ObjectMapper jackson = new ObjectMapper();
    private final Order order = new Order("Ada", List.of(new Line("TEA-1", 2), new Line("CUP-20", 1)));

    @Benchmark
    public int tsjni() {
        return checked(0, Tsjni.validate(order));
    }

    @Benchmark
    public int sidecar(Sidecar node) throws IOException {
        return checked(0, Integer.parseInt(node.post("/validate", jackson.writeValueAsString(order))));
    }

    @Benchmark
    @Warmup(iterations = 10, time = 2)
    @Measurement(iterations = 10, time = 250, timeUnit = TimeUnit.MILLISECONDS)
    public int graalJs(GraalJs graal) throws IOException {
        return checked(
                0,
                graal.function("validateJson")
                        .execute(jackson.writeValueAsString(order))
                        .asInt());
    }
}
