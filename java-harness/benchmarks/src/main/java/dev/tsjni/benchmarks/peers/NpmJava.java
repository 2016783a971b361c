package dev.tsjni.benchmarks.peers;

import java.util.function.IntBinaryOperator;

/** The Java side of npm-java.ts. */
public final class NpmJava {
    private NpmJava() {}

    public static int countUp(IntBinaryOperator add, int count) {
        int total = 0;
        for (int i = 0; i < count; i++) {
            total = add.applyAsInt(total, 1);
        }
        return total;
    }
}
