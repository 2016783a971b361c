package dev.tsjni.bridge.threads;

/** What C++ knows of the calls under way. None of these needs the lock. */
public final class Addon {
    private Addon() {}

    static native long virtualCallsBegun();

    static native long virtualCallsEnded();

    /** From now on, each call from Java starts with {@code Contexts.capture}. */
    public static native void captureContexts();

    /** The id of the thread state that holds the lock, or zero. */
    static native long lockHolder();

    /** Lines of {@code name=count}, in UTF-8, for the isolate that serves the loads. */
    public static native byte[] counts();

    /** Lines of {@code calls errors nanos name}, in UTF-8, for the handlers of all isolates. */
    public static native byte[] handlerCounts();

    /** From now on, {@link LockEvents} is told. */
    public static native void reportLongTurns();

    /** The frames of the running JavaScript, as runtime/sample.h has them. Null if none has answered in time. */
    static native byte[] sampleScript(long millis);

    /** Those of one line of a script, counted from 1, as runtime/source_mappings.h has them. */
    static native int[] mappingsOfLine(byte[] mappings, int line);
}
