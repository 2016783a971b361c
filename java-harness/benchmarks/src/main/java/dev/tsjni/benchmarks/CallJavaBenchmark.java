package dev.tsjni.benchmarks;

import dev.tsjni.benchmarks.peers.GraalJs;
import dev.tsjni.benchmarks.peers.Tsjni;
import java.util.concurrent.TimeUnit;
import java.util.function.IntBinaryOperator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Warmup;

/** JavaScript calls {@code int sum(int, int)}. */
@OperationsPerInvocation(Measured.LOOP)
public class CallJavaBenchmark extends Measured {
    @Benchmark
    public int tsjni() {
        return checked(LOOP, Tsjni.countUpInJava(LOOP));
    }

    @Benchmark
    @Warmup(iterations = 5, time = 2)
    @Measurement(iterations = 10, time = 250, timeUnit = TimeUnit.MILLISECONDS)
    public int graalJs(GraalJs graal) {
        return checked(
                LOOP,
                graal.function("countUp")
                        .execute((IntBinaryOperator) Integer::sum, LOOP)
                        .asInt());
    }
}
