package com.example.tracing;

import java.util.concurrent.locks.LockSupport;

/** Java code that TypeScript calls. It knows nothing of tsjni. */
public final class Stock {
    private Stock() {}

    public static void work(String name, int order) {
        Tracing.inSpan(name, order, () -> LockSupport.parkNanos(1_000_000));
    }
}
