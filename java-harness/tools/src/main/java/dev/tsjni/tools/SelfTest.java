package dev.tsjni.tools;

import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The self-test of `tsjni doctor`. Each step rests on another part of the platform. It prints each as it begins. With an argument, it only loads the library. */
public final class SelfTest {
    private static int passed;

    private SelfTest() {}

    /** More arguments of each kind than any CPU has registers for, in sizes that some pack. */
    private static native String join(
            byte a,
            float b,
            short c,
            double d,
            int e,
            boolean f,
            long g,
            String h,
            byte i,
            short j,
            byte k,
            int l,
            float m,
            float n,
            float o,
            float p,
            float q,
            float r,
            float s,
            double t,
            char u,
            long v);

    private static native int next();

    private static native String apply(Function<String, String> callback, String value);

    private static native int overflow();

    private static native CompletableFuture<String> overSocket(String message);

    private static native int inWorker();

    private static native int inChild();

    private static native int spin();

    @SuppressWarnings("restricted")
    public static void main(String[] arguments) {
        step("loading", "done", () -> {
            System.loadLibrary("selftest");
            return "done";
        });
        if (arguments.length > 0) {
            return;
        }
        step(
                "arguments",
                "-1,2.5,-3,4.5,5,true,6,é€,-7,8,9,-10,1,2,3,4,5,6,7.5,8.5,x,-11",
                () -> join(
                        (byte) -1,
                        2.5f,
                        (short) -3,
                        4.5,
                        5,
                        true,
                        6,
                        "é€",
                        (byte) -7,
                        (short) 8,
                        (byte) 9,
                        -10,
                        1,
                        2,
                        3,
                        4,
                        5,
                        6,
                        7.5f,
                        8.5,
                        'x',
                        -11));
        step(
                "threads",
                "20000",
                () -> IntStream.range(0, 20_000)
                        .parallel()
                        .map(i -> next())
                        .distinct()
                        .count());
        step("calls back", "AB", () -> apply(text -> apply(String::toUpperCase, text + "b"), "a"));
        step(
                "a full stack",
                "RangeError",
                () -> CompletableFuture.supplyAsync(SelfTest::overflow).join());
        step("the event loop", "hello", () -> overSocket("hello").get());
        step("a worker", "42", SelfTest::inWorker);
        step("a child process", "42", SelfTest::inChild);
        step("a time limit", "time limit", SelfTest::spin);
        step("Java's own faults", "NullPointerException", () -> arguments.length > 0 ? "" : ((Object) null).toString());
        System.out.println(passed + " steps passed");
    }

    /** The expected text is the result, or a part of the exception. */
    private static void step(String name, String expected, Callable<Object> work) {
        System.out.println("Testing " + name);
        boolean fits;
        String outcome;
        try {
            outcome = String.valueOf(work.call());
            fits = outcome.equals(expected);
        } catch (Exception | LinkageError e) {
            outcome = e.toString();
            fits = outcome.contains(expected) && !expected.matches("\\d+");
        }
        if (!fits) {
            System.out.println("Expected " + expected + ", but got " + outcome);
            System.exit(1);
        }
        passed++;
    }
}
