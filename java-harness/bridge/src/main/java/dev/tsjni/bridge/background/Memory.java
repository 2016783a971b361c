package dev.tsjni.bridge.background;

import java.lang.ref.Cleaner;

/** Tells TypeScript what Java's collector does. */
public final class Memory {
    private static final Cleaner CLEANER = Cleaner.create();

    private static volatile double settled = -1;

    private Memory() {}

    /** How full the heap was just after the latest collection. Zero if there has been none since this was first asked. */
    static synchronized double settledFullness() {
        if (settled < 0) {
            settled = 0;
            CLEANER.register(new Object(), Memory::noteCollection);
        }
        return settled;
    }

    private static void noteCollection() {
        settled = fullness();
        Insist.on((cleaner, none) -> cleaner.register(new Object(), Memory::noteCollection), CLEANER, null);
    }

    public static void whenCollected(Object object, Runnable callback) {
        CLEANER.register(object, () -> Background.notifySoon(callback));
    }

    static void afterNextCollection(Runnable callback) {
        whenCollected(new Object(), callback);
    }

    /** How full the heap is, from 0 to 1. Garbage counts. */
    static double fullness() {
        Runtime runtime = Runtime.getRuntime();
        return (double) (runtime.totalMemory() - runtime.freeMemory()) / runtime.maxMemory();
    }
}
