package soak;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Flow;
import java.util.function.IntUnaryOperator;

/** handlers.ts implements these. */
public final class Natives {
    static {
        System.loadLibrary("soak");
    }

    private Natives() {}

    public record Item(String name, long amount, List<Integer> tags) {}

    public static final class Tally implements AutoCloseable {
        native int add(int amount);

        @Override
        public native void close();
    }

    static native int add(int left, int right);

    static native long negate(long value);

    static native String reverse(String text);

    static native void increment(int[] values);

    static native List<Item> doubled(List<Item> items);

    static native Object same(Object object);

    static native String append(StringBuilder builder, int number);

    static native int descend(int depth, IntUnaryOperator below);

    static native IntUnaryOperator adder(int amount);

    static native ByteBuffer filled(ByteBuffer first, int size);

    /** Adds something that refers to the list. */
    static native int cycle(List<Object> owner, int value);

    static native Object wrap(int value);

    static native int unwrap(Object wrapped);

    static native CompletableFuture<Integer> later(int value);

    static native int waited(int value, int how);

    static native Flow.Publisher<Integer> upTo(int count);

    static native void fail(String message);

    static native void passOn(Runnable thrower);

    static native CompletableFuture<Integer> reject(String message);

    static native void spin();

    static native int travel(int request, int route);

    static native CompletableFuture<Integer> travelAndSpin(int request, int route);

    static native int overflow();

    static native void collect();
}
