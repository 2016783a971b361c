package dev.tsjni.benchmarks;

import dev.tsjni.benchmarks.peers.GraalJs;
import dev.tsjni.benchmarks.peers.Tsjni;
import java.util.function.IntBinaryOperator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;

/** JavaScript calls {@code int sum(int, int)}. */
@OperationsPerInvocation(Measured.LOOP)
public class CallJavaBenchmark extends Measured {
    @Benchmark
    public int tsjni() {
        return checked(LOOP, Tsjni.countUpInJava(LOOP));
    }

    @Benchmark
    public int graalJs(GraalJs graal) {
        return checked(
                LOOP,
                graal.function("countUp")
                        .execute((IntBinaryOperator) Integer::sum, LOOP)
                        .asInt());
    }
}
