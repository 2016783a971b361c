package hard;

import java.util.concurrent.CompletableFuture;

/** handlers.ts implements these. */
public final class Natives {
    static {
        System.loadLibrary("hard");
    }

    private Natives() {}

    public static native int add(int left, int right);

    /** Leaves a tick, a microtask or a rejection behind, each of which counts. */
    public static native void leave(int kind);

    public static native long count(long value);

    /** Runs the step of that name, with the arguments live, and gives its result as text. */
    public static native String run(String step, Object... arguments);

    public static native CompletableFuture<String> start(String step, Object... arguments);

    /** As run, with a time limit of its own. */
    public static native String runBriefly(String step, Object... arguments);

    public static native CompletableFuture<String> startBriefly(String step, Object... arguments);

    public static native int recurse(int depth);

    public static int recurseInJava(int depth) {
        return recurse(depth + 1);
    }
}
