package dev.tsjni.bridge;

import java.util.ArrayList;
import java.util.List;

/** Lets TypeScript read a Throwable's stack trace, and put its own frames in. Fields end in NUL. */
public final class Traces {
    private Traces() {}

    /** For each frame: its class and method if it is a native, and its text. */
    static String read(Throwable thrown) {
        StringBuilder frames = new StringBuilder();
        for (StackTraceElement frame : thrown.getStackTrace()) {
            if (frame.isNativeMethod()) {
                frames.append(frame.getClassName()).append('.').append(frame.getMethodName());
            }
            frames.append('\0').append(frame).append('\0');
        }
        return frames.toString();
    }

    /** A promise fails on no Java stack. The thread that waited for it adds its own. */
    public static Throwable continuedHere(Throwable thrown) {
        List<StackTraceElement> trace = new ArrayList<>(List.of(thrown.getStackTrace()));
        if (trace.isEmpty()
                || String.valueOf(trace.get(trace.size() - 1).getFileName()).matches(".*\\.[cm]?[jt]sx?")) {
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
        List<StackTraceElement> trace = new ArrayList<>(keepOwn ? List.of(thrown.getStackTrace()) : List.of());
        String[] fields = frames.split("\0", -1);
        for (int at = 0, added = 0; at + 5 < fields.length; at += 5, added++) {
            int line = Integer.parseInt(fields[at + 4]);
            int index = Math.min(Integer.parseInt(fields[at]) + added, trace.size());
            trace.add(index, new StackTraceElement(fields[at + 1], fields[at + 2], fields[at + 3], line));
        }
        thrown.setStackTrace(trace.toArray(new StackTraceElement[0]));
    }
}
