package dev.tsjni.bridge;

import dev.tsjni.bridge.threads.Contexts;
import dev.tsjni.bridge.threads.Futures;
import dev.tsjni.bridge.threads.ThreadStates;
import dev.tsjni.bridge.threads.Waits;
import dev.tsjni.bridge.values.Codec;
import java.lang.reflect.Member;
import java.nio.charset.StandardCharsets;
import java.util.TimeZone;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.FutureTask;

/** All that C++ calls in Java. */
public final class Bridge {
    private Bridge() {}

    /** The thread that runs a task. The field is private, so C++ reads it. */
    public static native Thread runnerOf(FutureTask<?> task);

    /** The scheduler of a virtual thread, which is private too. */
    public static native Executor schedulerOf(Thread virtual);

    /** Has the pool wake or start a thread, by its private method of this name. False if it has none. */
    public static native boolean signalWork(ForkJoinPool pool);

    /** The default time zone, or null if nothing has set or asked for it yet. Asking would fix it. */
    static native TimeZone chosenTimeZone();

    /** The stack as the JVM has noted it, in nested arrays. Null if this JVM has no such field. */
    static native Object backtraceOf(Throwable thrown);

    /** One member, by JNI, which unlike reflection loads no class that another member names. It initialises the owner. */
    public static native Member reflect(Class<?> owner, String name, String descriptor, boolean isStatic);

    public static native long virtualCallsBegun();

    public static native long virtualCallsEnded();

    /** From now on, each call from Java starts with {@code Contexts.capture}. */
    public static native void captureContexts();

    /** The id of the thread state that holds the lock, or zero. */
    public static native long lockHolder();

    /** The frames of the running JavaScript, as runtime/sample.h has them. Null if none has answered in time. */
    public static native byte[] sampleScript(long millis);

    /** The locale, and then Node's arguments. Each ends in NUL. */
    static byte[] nodeArguments() {
        Options options = Loading.currentOptions();
        return (options.locale() + "\0" + String.join("\0", options.nodeArguments()) + "\0")
                .getBytes(StandardCharsets.UTF_8);
    }

    static void warmUp() throws ClassNotFoundException {
        WarmUp.run();
    }

    static void load(String directory) {
        Loading.current().load(directory);
    }

    static Object encode(int shape, Object value) {
        return Codec.encode(shape, value, false);
    }

    static boolean introduce(long stateId, boolean isLoop) {
        return ThreadStates.introduce(stateId, isLoop);
    }

    static void checkWait(long holder) {
        Waits.check(holder);
    }

    static Object await(Object future, long holder) throws Throwable {
        return Futures.awaitBriefly((CompletableFuture<?>) future, holder);
    }

    static Object restoreContext(Object snapshot) throws Exception {
        return Contexts.restore(snapshot);
    }

    static void leaveContext(Object scope) {
        Contexts.leave(scope);
    }

    /** For TypeScript, which knows only this class to begin with. */
    static Class<?> find(String name) throws ClassNotFoundException {
        return Class.forName(name, false, Bridge.class.getClassLoader());
    }
}
