package dev.tsjni.bridge;

import dev.tsjni.TypeScriptException;
import java.util.ArrayList;
import java.util.List;

/** Lets TypeScript read a Throwable's stack trace, and put its own frames in. Fields end in NUL. */
public final class Traces {
    private Traces() {}

    /** For each frame: its class and method if it is a native, and its text. */
    static String read(Throwable thrown) {
        StringBuilder frames = new StringBuilder();
        for (StackTraceElement frame : framesOf(thrown)) {
            if (frame.isNativeMethod()) {
                frames.append(frame.getClassName()).append('.').append(frame.getMethodName());
            }
            frames.append('\0').append(frame).append('\0');
        }
        return frames.toString();
    }

    /** Whether the JDK's own code made it, and not the application's. */
    static boolean isFromJdk(Throwable thrown) {
        List<StackTraceElement> trace = framesOf(thrown);
        return !trace.isEmpty() && String.valueOf(trace.get(0).getModuleName()).matches("(java|jdk)\\..*");
    }

    /** A class may override getStackTrace with anything. */
    private static List<StackTraceElement> framesOf(Throwable thrown) {
        try {
            return new ArrayList<>(List.of(thrown.getStackTrace()));
        } catch (RuntimeException e) {
            return new ArrayList<>();
        }
    }

    /** A promise fails on no Java stack. The thread that waited for it adds its own, to an exception that is ours. */
    public static Throwable continuedHere(Throwable thrown) {
        List<StackTraceElement> trace = framesOf(thrown);
        if (trace.isEmpty()
                ? thrown.getClass().getName().equals(TypeScriptException.class.getName())
                : String.valueOf(trace.get(trace.size() - 1).getFileName()).matches(".*\\.[cm]?[jt]sx?")) {
            for (StackTraceElement frame : new Throwable().getStackTrace()) {
                if (!frame.getClassName().startsWith("dev.tsjni.bridge.")) {
                    trace.add(frame);
                }
            }
            thrown.setStackTrace(trace.toArray(new StackTraceElement[0]));
        }
        return thrown;
    }

    /** For each new frame: the index of the frame that it goes before, its class, method, file and line. */
    static void insert(Throwable thrown, String frames, boolean keepOwn) {
        List<StackTraceElement> trace = keepOwn ? framesOf(thrown) : new ArrayList<>();
        String[] fields = frames.split("\0", -1);
        for (int at = 0, added = 0; at + 5 < fields.length; at += 5, added++) {
            int line = Integer.parseInt(fields[at + 4]);
            int index = Math.min(Integer.parseInt(fields[at]) + added, trace.size());
            trace.add(index, new StackTraceElement(fields[at + 1], fields[at + 2], fields[at + 3], line));
        }
        thrown.setStackTrace(trace.toArray(new StackTraceElement[0]));
    }
}
