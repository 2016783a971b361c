package dev.tsjni.benchmarks.peers;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/** index.ts implements these. */
public final class Tsjni {
    static {
        System.loadLibrary("benchmarks");
    }

    private Tsjni() {}

    public record Person(int id, String name, String email, double score, boolean active) {}

    public record Line(String sku, int count) {}

    public record Order(String customer, List<Line> lines) {}

    public static native int add(int left, int right);

    public static native int countUpInV8(int count, boolean unlocks);

    public static native int countUpInJava(int count);

    public static native String echo(String text);

    public static native String tail(String text);

    public static native byte[] viewOf(byte[] bytes);

    public static native int lastByte(ByteBuffer bytes);

    public static native List<Person> raise(List<Person> people);

    public static native String raiseJson(String people);

    public static native List<Booking> renumber(List<Booking> bookings);

    public static native String renumberJson(String bookings);

    public static native String render(String markdown);

    public static native int validate(Order order);

    public static native CompletableFuture<Integer> later(int value);

    public static native void finishAll();

    public static native int lengthOf(List<Object> items);
}
