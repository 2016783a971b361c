package endings;

import java.util.concurrent.CompletableFuture;

/** The natives of steps.ts. */
final class Steps {
    private Steps() {}

    /** Runs the function of this name, and waits for what it gives. */
    static native String run(String name);

    static native CompletableFuture<String> start(String name);

    static native Runnable callback();

    static native void throwAfter(Runnable step);

    /** Calls a static method of Threads with inBackground. */
    static native CompletableFuture<String> inBackground(String method, String argument);

    /** Calls one after an await, on the event loop's thread. */
    static native String afterAwait(String method);

    static native void work(int millis, boolean fails);

    static native int stateless();
}
