package dev.tsjni.benchmarks.peers;

import dev.tsjni.benchmarks.peers.Tsjni.Person;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** paths.ts implements these. Each benchmark has a JVM of its own, and loads one of the two builds of that file. */
public final class Paths {
    private static final List<String> NAMES =
            new ArrayList<>(IntStream.range(100, 200).mapToObj(i -> "Name " + i).toList());

    private Paths() {}

    @State(Scope.Benchmark)
    public static class Current {
        @Setup
        public void load() {
            System.load(Scripts.pathOf("current/libpaths.so").toString());
        }
    }

    /** The latest release of tsjni. */
    @State(Scope.Benchmark)
    public static class Released {
        @Setup
        public void load() {
            System.load(Scripts.pathOf("released/libpaths.so").toString());
        }
    }

    public static final class Counter {
        public native int next();
    }

    public static final class Point {
        private final int x;

        public Point(int x) {
            this.x = x;
        }

        public int getX() {
            return x;
        }
    }

    public static void refuse(int number) {
        throw new IllegalStateException("No " + number);
    }

    public static List<String> names() {
        return NAMES;
    }

    public static native int add(int left, int right);

    public static native int countUpInJava(int count);

    public static native void fail(int number);

    public static native int catchFromJava(int count);

    public static native String tail(String text);

    public static native List<Person> raise(List<Person> people);

    public static native byte[] copyOf(byte[] bytes);

    public static native int makePoints(int count);

    public static native int readNames(int count);

    public static native CompletableFuture<Integer> atOnce(int value);

    public static native String renderTable(int rows);
}
