package dev.tsjni.benchmarks.peers;

/** The latest release of tsjni. Each benchmark has a JVM of its own, so this library brings its own runtime. */
public final class Released {
    static {
        System.load(System.getProperty("bench.files") + "/released/libreleased.so");
    }

    private Released() {}

    public static native int add(int left, int right);
}
