package dev.tsjni.bridge;

/** All that Java calls in the runtime's own TypeScript. Core's host-natives.ts implements these. */
final class Host {
    private Host() {}

    /** Returns when the library's own code is ready to run, or has run. The result names the load. */
    static native int begin(String directory, ClassLoader loader, String options);

    /** Runs the library's code on this thread, as far as its first {@code await}, and returns when it is linked. */
    static native void finish(int load);

    /** Returns when its hooks have run, unless TypeScript is below this call and so cannot wait. */
    static native void unload(int load);

    /** Starts the hooks of all libraries. If it {@code closes}, it unloads them too. It reports to {@link RuntimeEnd#reached}. */
    static native void windDown(boolean closes, int end);

    /** Emits Node's exit event. Unless that {@code isLast}, shutdown hooks may still need Node. */
    static native void exiting(boolean isLast);

    static native void close();
}
