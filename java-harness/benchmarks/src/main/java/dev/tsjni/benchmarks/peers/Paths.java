package dev.tsjni.benchmarks.peers;

import dev.tsjni.benchmarks.peers.Tsjni.Person;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;

/** paths.ts implements these. Each benchmark has a JVM of its own, and loads one build of that file. */
public final class Paths {
    private static final List<String> NAMES =
            new ArrayList<>(IntStream.range(100, 200).mapToObj(i -> "Name " + i).toList());

    private Paths() {}

    /** By its name in scripts/bench, such as "current" or "release". */
    public static void load(String build) {
        System.load(Scripts.pathOf(build + "/libpaths.so").toString());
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

    public static native int burn(int rounds);

    public static native int workers();

    public static native String renderTable(int rows);
}
