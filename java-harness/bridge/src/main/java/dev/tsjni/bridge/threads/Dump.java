package dev.tsjni.bridge.threads;

/** Shows the threads that use the runtime. */
public final class Dump {
    private Dump() {}

    public static String take() {
        return "";
    }
}
