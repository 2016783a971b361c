package dev.tsjni.benchmarks;

import dev.tsjni.benchmarks.peers.Paths;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;

/**
 * Runs one {@link ServicePath} on one build, for as many milliseconds as each line of its input says, and answers with
 * the nanoseconds that an operation took. So two JVMs can take short turns, which JMH's forks cannot.
 */
public final class Turns {
    /** Reading the clock must not count beside the fastest path. */
    private static final long NANOS_PER_LOOK = 200_000;

    private Turns() {}

    public static void main(String[] arguments) throws Exception {
        Paths.load(arguments[0]);
        Class<?> type = Class.forName(ServicePath.class.getName() + "$" + arguments[1]);
        BufferedReader turns = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        try (ServicePath path = (ServicePath) type.getDeclaredConstructor().newInstance()) {
            for (String millis = turns.readLine(); millis != null; millis = turns.readLine()) {
                System.out.println(nanosOfOperation(path, Long.parseLong(millis) * 1_000_000));
            }
        }
    }

    private static double nanosOfOperation(ServicePath path, long nanos) throws Exception {
        long start = System.nanoTime();
        long calls = 0;
        long elapsed = 0;
        while (elapsed < nanos) {
            long batch = 1 + NANOS_PER_LOOK * calls / (elapsed + 1);
            for (long i = 0; i < batch; i++) {
                path.work();
            }
            calls += batch;
            elapsed = System.nanoTime() - start;
        }
        return (double) elapsed / calls / path.operations();
    }
}
