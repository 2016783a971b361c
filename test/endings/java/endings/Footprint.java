package endings;

import dev.tsjni.TsJni;
import java.util.Map;

/** Prints what the runtime holds once all garbage is gone, as a line of JSON. */
final class Footprint {
    private Footprint() {}

    static void print(long calls) {
        Ledger.clear();
        // Each collector frees what lets the other free more.
        for (int i = 0; i < 3; i++) {
            Calls.collect();
        }
        Map<String, Long> counts = TsJni.statistics();
        Runtime runtime = Runtime.getRuntime();
        System.out.printf(
                "{\"calls\":%d,\"handles\":%d,\"heldForJava\":%d,\"busyThreads\":%d,\"scriptKB\":%d,\"javaKB\":%d}%n",
                calls,
                counts.get("handles"),
                counts.get("heldForJava"),
                Ledger.eventually(() -> busyThreads() == 0) ? 0 : busyThreads(),
                counts.get("heapUsed") >> 10,
                (runtime.totalMemory() - runtime.freeMemory()) >> 10);
    }

    /** Those of the bridge that are not waiting for their next task. */
    private static long busyThreads() {
        return Thread.getAllStackTraces().entrySet().stream()
                .filter(each -> each.getKey().getName().startsWith("tsjni-background"))
                .filter(each -> java.util.Arrays.toString(each.getValue()).contains("dev.tsjni.bridge"))
                .count();
    }
}
