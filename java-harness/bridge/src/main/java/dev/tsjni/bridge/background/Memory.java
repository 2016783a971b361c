package dev.tsjni.bridge.background;

import java.lang.ref.Cleaner;

/** Tells TypeScript what Java's collector does. */
public final class Memory {
    private static final Cleaner CLEANER = Cleaner.create();

    private Memory() {}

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
