package dev.tsjni.bridge;

/** All that Java calls in the runtime's own TypeScript. Core's host-natives.ts implements these. */
final class Host {
    private Host() {}

    /** Returns when the library's own code is ready to run, or has run. The result names the load. */
    static native int begin(String directory, ClassLoader loader, String options);

    /** Runs the library's code on this thread, as far as its first {@code await}, and returns when it is linked. */
    static native void finish(int load);

    /** The class loader that a library was loaded for has been collected. */
    static native void unloaded(int load);

    /** Lines of {@code name=count}. */
    static native String statistics();

    /** Emits Node's exit event. */
    static native void exiting();

    static native void close();
}
