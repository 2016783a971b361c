package dev.tsjni.bridge;

import dev.tsjni.bridge.threads.Futures;
import dev.tsjni.bridge.threads.Seats;
import dev.tsjni.bridge.threads.Waits;
import dev.tsjni.bridge.values.Codec;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;

/** All that C++ calls in Java. */
public final class Bridge {
    private Bridge() {}

    /** The thread that runs a task. The field is private, so C++ reads it. */
    public static native Thread runnerOf(FutureTask<?> task);

    /** Has running JavaScript answer {@code Dump}, and gives the seat that holds the lock. It does not wait. */
    public static native long interruptScript();

    static byte[] nodeArguments() {
        return (String.join("\0", Loading.currentOptions().nodeArguments()) + "\0").getBytes(StandardCharsets.UTF_8);
    }

    static void warmUp() throws ClassNotFoundException {
        WarmUp.run();
    }

    static void load(byte[] directory) {
        Loading.current().load(new String(directory, Charset.forName(System.getProperty("sun.jnu.encoding"))));
    }

    static Object[] encode(int shape, Object value) {
        return Codec.encode(shape, value, false);
    }

    static boolean introduce(long seat, boolean isLoop) {
        return Seats.introduce(seat, isLoop);
    }

    static void checkWait(long holder) {
        Waits.check(holder);
    }

    static Object await(Object future, long holder) throws Throwable {
        return Futures.awaitBriefly((CompletableFuture<?>) future, holder);
    }

    /** For TypeScript, which knows only this class to begin with. */
    static Class<?> find(String name) throws ClassNotFoundException {
        return Class.forName(name, false, Bridge.class.getClassLoader());
    }
}
