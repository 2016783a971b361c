package values;

import dev.tsjni.TsJni;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;

/** Times the collection of cycles, with 1 GB of live objects in Java's heap. */
final class Pause {
    private static final int CYCLES = 10_000;

    private Pause() {}

    static native IntSupplier listen(List<Object> owner);

    static native void collect();

    static void measure() {
        Map<Integer, Object> live = new HashMap<>();
        for (int id = 0; id < 4_500_000; id++) {
            live.put(id, List.of("Customer " + id, new byte[88]));
        }
        long start = System.nanoTime();
        System.gc();
        long used = (Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory()) >> 20;
        System.out.printf("System.gc() with %d MB: %d ms%n", used, (System.nanoTime() - start) / 1_000_000);
        for (int cycle = 0; cycle < CYCLES; cycle++) {
            List<Object> owner = new ArrayList<>();
            owner.add(listen(owner));
        }
        start = System.nanoTime();
        collect();
        System.out.printf("collectGarbage() with %d cycles: %d ms%n", CYCLES, (System.nanoTime() - start) / 1_000_000);
        if (TsJni.statistics().get("heldForJava") > CYCLES / 10 || live.isEmpty()) {
            throw new AssertionError("The cycles are still there: " + TsJni.statistics());
        }
    }
}
