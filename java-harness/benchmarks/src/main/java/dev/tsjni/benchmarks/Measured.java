package dev.tsjni.benchmarks;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The settings of all benchmarks. A subclass is one case, and each of its methods is one way to do that case. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 3, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 5, time = 250, timeUnit = TimeUnit.MILLISECONDS)
@Fork(1)
@State(Scope.Thread)
public abstract class Measured {
    /** Calls in a loop that is started by one slow call, whose share is then under 1 %. */
    static final int LOOP = 10_000;

    Measured() {}

    /** A wrong result ends the run, so that no figure is the time of a broken call. */
    static int checked(int expected, int actual) {
        if (actual != expected) {
            throw new AssertionError("The call gave " + actual + " in place of " + expected + ".");
        }
        return actual;
    }

    static <T> T checked(T expected, T actual) {
        if (!expected.equals(actual)) {
            throw new AssertionError("The call gave a wrong result.");
        }
        return actual;
    }
}
