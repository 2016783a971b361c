package dev.tsjni.bridge.jdk;

import java.lang.reflect.Member;
import java.util.TimeZone;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.FutureTask;

/** What Java's own rules keep from the bridge, and JNI does not. C++ implements these. */
public final class Privates {
    private Privates() {}

    /** The thread that runs a task. */
    public static native Thread runnerOf(FutureTask<?> task);

    public static native Executor schedulerOf(Thread virtual);

    /** Has the pool wake or start a thread, by its private method of this name. False if it has none. */
    public static native boolean signalWork(ForkJoinPool pool);

    /** The default time zone, or null if nothing has set or asked for it yet. Asking would fix it. */
    public static native TimeZone chosenTimeZone();

    /** The stack as the JVM has noted it, in nested arrays. Null if this JVM has no such field. */
    public static native Object backtraceOf(Throwable thrown);

    /** Leaves this thread none of its thread locals but the JDK's {@link ThreadCaches}. */
    public static native void dropThreadLocals();

    /** Has the JVM run this once all shutdown hooks have ended. False if it cannot. */
    public static native boolean runAfterShutdownHooks(Runnable task);

    /** One member, by JNI, which unlike reflection loads no class that another member names. It initialises the owner. */
    public static native Member reflect(Class<?> owner, String name, String descriptor, boolean isStatic);
}
