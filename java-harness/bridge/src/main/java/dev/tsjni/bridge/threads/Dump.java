package dev.tsjni.bridge.threads;

import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;

/** Shows the threads that use the runtime, in both languages. It needs no lock, so it works in a hang. */
public final class Dump {
    /** Runs of TypeScript frames, separated by NUL, innermost first. Under tsjni.check, for threads now in Java. */
    private static final Map<Thread, String> CALLING = Collections.synchronizedMap(new WeakHashMap<>());

    private static final long PATIENCE_MILLIS = 500;

    private Dump() {}

    /** Gives what was noted before, to be noted again when the call returns. */
    static String noteCall(String frames) {
        return CALLING.put(Thread.currentThread(), frames);
    }

    public static String take() {
        Thread holder = ThreadStates.threadOf(Addon.lockHolder());
        // Only running JavaScript answers. A holder that is in Java does not.
        boolean mayAnswer = holder != null && holder != Thread.currentThread();
        ScriptSample sample = mayAnswer ? ScriptSample.parse(Addon.sampleScript(PATIENCE_MILLIS)) : null;
        StringBuilder text = new StringBuilder("The TypeScript lock is ");
        text.append(holder == null ? "free" : "held by " + Waits.nameOf(holder)).append(".\n");
        for (long stateId : ThreadStates.all()) {
            Thread thread = ThreadStates.threadOf(stateId);
            if (thread != null && thread.isAlive()) {
                boolean runs = sample != null && sample.stateId() == stateId;
                describe(thread, runs ? sample.frames() : CALLING.get(thread), thread == holder, text);
            }
        }
        return text.toString();
    }

    private static void describe(Thread thread, String script, boolean holds, StringBuilder text) {
        text.append('\n').append(Waits.nameOf(thread)).append(' ').append(thread.getState());
        text.append(Waits.isWaiting(thread) ? ", waiting for TypeScript\n" : "\n");
        String[] runs = script == null ? new String[0] : script.split("\0", -1);
        int next = 0;
        for (StackTraceElement frame : thread.getStackTrace()) {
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
