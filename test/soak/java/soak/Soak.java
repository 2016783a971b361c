package soak;

import dev.tsjni.TsJni;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;

/** Arguments: the number of calls, and the seed. It prints a line of JSON after each tenth of the calls. */
public final class Soak {
    private static final int THREADS = 64;
    private static final int ROUNDS = 10;

    private Soak() {}

    public static void main(String[] arguments) throws Exception {
        long perThread = (Long.parseLong(arguments[0]) + THREADS * ROUNDS - 1) / (THREADS * ROUNDS);
        SplittableRandom seeds = new SplittableRandom(Long.parseLong(arguments[1]));
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> fail(failure));
        TsJni.setUncaughtErrorHandler(Soak::fail);
        Request.begin();
        Natives.collect();
        for (int round = 1; round <= ROUNDS; round++) {
            if (round == 4) {
                Request.addHook();
            }
            List<Thread> threads = new ArrayList<>();
            for (int i = 0; i < THREADS; i++) {
                Calls calls = new Calls(seeds.split());
                threads.add(start(i, () -> {
                    for (long call = 0; call < perThread; call++) {
                        calls.next();
                    }
                }));
            }
            for (Thread thread : threads) {
                thread.join();
            }
            report(round * perThread * THREADS);
        }
    }

    /** Every fourth thread is virtual where the JDK has those, and as many have a small stack. */
    private static Thread start(int index, Runnable task) throws ReflectiveOperationException {
        if (index % 4 == 0 && Runtime.version().feature() >= 21) {
            return (Thread)
                    Thread.class.getMethod("startVirtualThread", Runnable.class).invoke(null, task);
        }
        Thread thread = new Thread(null, task, "soak-" + index, index % 4 == 1 ? 256 * 1024 : 0);
        thread.start();
        return thread;
    }

    static void fail(Throwable failure) {
        failure.printStackTrace();
        Runtime.getRuntime().halt(1);
    }

    private static void report(long calls) throws IOException {
        // An object that each heap holds for the other takes a few turns to go.
        for (int i = 0; i < 3; i++) {
            Natives.collect();
        }
        Map<String, Long> counts = TsJni.statistics();
        long javaHeap =
                Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
        long resident =
                Long.parseLong(Files.readString(Path.of("/proc/self/statm")).split(" ")[1]) * 4096;
        System.out.printf(
                "{\"calls\":%d,\"handles\":%d,\"heldForJava\":%d,\"threads\":%d,\"scriptMB\":%d,\"javaMB\":%d,\"residentMB\":%d}%n",
                calls,
                counts.get("handles"),
                counts.get("heldForJava"),
                counts.get("threads"),
                counts.get("heapUsed") >> 20,
                javaHeap >> 20,
                resident >> 20);
    }
}
