package dev.tsjni.bridge.background;

import java.util.concurrent.locks.LockSupport;
import java.util.function.BiConsumer;

/**
 * For a step that ends a call, whose failure nobody could be told of. Another request may have filled a heap for a moment,
 * so it is tried again. It must bear that, and must be a lambda that captures nothing, since one that does needs memory.
 */
public final class Insist {
    private static final int MOST_TRIES = 25;

    private Insist() {}

    public static <A, B> void on(BiConsumer<A, B> step, A first, B second) {
        for (long tries = 1; ; tries++) {
            try {
                step.accept(first, second);
                return;
            } catch (OutOfMemoryError e) {
                if (tries == MOST_TRIES) {
                    throw e;
                }
                LockSupport.parkNanos(tries * tries * 1_000_000);
            }
        }
    }
}
