package dev.tsjni.bridge.threads;

import dev.tsjni.bridge.Bridge;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Shows the threads that use the runtime, in both languages. It needs no lock, so it works in a hang. */
public final class Dump {
    /** Runs of TypeScript frames, separated by NUL, innermost first. Under tsjni.check, for threads now in Java. */
    private static final Map<Thread, String> CALLING = Collections.synchronizedMap(new WeakHashMap<>());

    private static volatile CountDownLatch answered = new CountDownLatch(0);
    private static volatile Map.Entry<Long, String> running;

    private Dump() {}

    /** Gives what was noted before, to be noted again when the call returns. */
    static String noteCall(String frames) {
        return CALLING.put(Thread.currentThread(), frames);
    }

    static void noteRunning(String frames) {
        running = Map.entry(idOf(Thread.currentThread()), frames);
        answered.countDown();
    }

    @SuppressWarnings("deprecation")
    private static long idOf(Thread thread) {
        return thread.getId();
    }

    public static synchronized String take() {
        running = null;
        answered = new CountDownLatch(1);
        Thread holder = Seats.threadOf(Bridge.interruptScript());
        try {
            // Only running JavaScript answers. A holder that is in Java does not.
            answered.await(holder == null || holder == Thread.currentThread() ? 0 : 500, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        Map.Entry<Long, String> answer = running;
        StringBuilder text = new StringBuilder("The TypeScript lock is ");
        text.append(holder == null ? "free" : "held by " + Waits.nameOf(holder)).append(".\n");
        for (long seat : Seats.all()) {
            Thread thread = Seats.threadOf(seat);
            if (thread != null && thread.isAlive()) {
                boolean runs = answer != null && answer.getKey() == idOf(thread);
                describe(thread, runs ? answer.getValue() : CALLING.get(thread), thread == holder, text);
            }
        }
        return text.toString();
    }

    private static void describe(Thread thread, String script, boolean holds, StringBuilder text) {
        text.append('\n').append(Waits.nameOf(thread)).append(' ').append(thread.getState());
        text.append(Waits.isWaiting(thread) ? ", waiting for TypeScript\n" : "\n");
        String[] runs = script == null ? new String[0] : script.split("\0", -1);
        int next = 0;
        StackTraceElement[] frames = thread.getStackTrace();
        // A thread that has answered may not be back in TypeScript yet.
        int start = frames.length;
        while (start > 0 && !frames[start - 1].getMethodName().equals("noteRunning")) {
            start--;
        }
        for (StackTraceElement frame : Arrays.copyOfRange(frames, start, frames.length)) {
            if (next < runs.length && frame.isNativeMethod() && frame.getModuleName() == null) {
                text.append(runs[next++]);
            }
            if (!frame.getClassName().startsWith("dev.tsjni.bridge.")) {
                text.append("    at ").append(frame).append('\n');
            }
        }
        while (next < runs.length) {
            text.append(runs[next++]);
        }
        if (holds && script == null) {
            text.append("    (While it is in Java, its TypeScript frames show only with -Dtsjni.check.)\n");
        }
    }
}
