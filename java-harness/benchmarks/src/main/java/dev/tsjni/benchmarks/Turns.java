package dev.tsjni.benchmarks;

import dev.tsjni.benchmarks.peers.Paths;
import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;

/**
 * Runs one {@link ServicePath} on one build, for as many milliseconds as each line of its input says, and answers with
 * its figure in nanoseconds. So two JVMs can take short turns, which JMH's forks cannot.
 */
public final class Turns {
    private Turns() {}

    public static void main(String[] arguments) throws Exception {
        Paths.load(arguments[0]);
        Class<?> type = Class.forName(Turns.class.getPackageName() + "." + arguments[1]);
        BufferedReader turns = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        try (ServicePath path = (ServicePath) type.getDeclaredConstructor().newInstance()) {
            for (String millis = turns.readLine(); millis != null; millis = turns.readLine()) {
                System.out.println(path.measure(Long.parseLong(millis) * 1_000_000));
            }
        }
    }
}
