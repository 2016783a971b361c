package dev.tsjni.bridge.errors;

import dev.tsjni.TypeScriptException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Puts TypeScript's frames into Java's traces. Each isolate has an instance, which its lock guards. */
public final class Traces {
    /** Those that this isolate has bound, as {@code pkg.Class.method}. */
    private final Set<String> natives = new HashSet<>();

    /** TypeScript's stacks, by the numbers that it has given them. */
    private final Map<Integer, List<List<StackTraceElement>>> stacks = new HashMap<>();

    private Traces() {}

    void addNatives(String names) {
        natives.addAll(List.of(names.split("\0")));
    }

    void remember(int stack, String frames) {
        stacks.put(stack, runsOf(frames));
    }

    void merge(Throwable thrown, int stack, boolean keepOwn) {
        // An override of getStackTrace may call TypeScript, which may give the number to another stack.
        List<List<StackTraceElement>> runs = stacks.get(stack);
        thrown.setStackTrace(
                merged(keepOwn ? framesOf(thrown) : List.of(), runs).toArray(new StackTraceElement[0]));
    }

    String linesOf(Throwable thrown, int stack) {
        List<List<StackTraceElement>> runs = stacks.get(stack);
        StringBuilder lines = new StringBuilder();
        for (StackTraceElement frame : merged(framesOf(thrown), runs)) {
            lines.append("\n    at ").append(frame);
        }
        return lines.toString();
    }

    /** Each run of TypeScript frames goes above the native through which Java entered it. A trace that has some is whole. */
    private List<StackTraceElement> merged(List<StackTraceElement> own, List<List<StackTraceElement>> runs) {
        List<StackTraceElement> trace = new ArrayList<>(own.size() + 8);
        int next = 0;
        for (StackTraceElement frame : own) {
            if (isScript(frame)) {
                return own;
            }
            if (next < runs.size()
                    && frame.isNativeMethod()
                    && natives.contains(frame.getClassName() + "." + frame.getMethodName())) {
                trace.addAll(runs.get(next++));
            }
            trace.add(frame);
        }
        for (; next < runs.size(); next++) {
            trace.addAll(runs.get(next));
        }
        return trace;
    }

    /** For each frame: the number of its run, its class, method, file and line. Fields end in NUL. */
    private static List<List<StackTraceElement>> runsOf(String frames) {
        List<List<StackTraceElement>> runs = new ArrayList<>();
        String[] fields = frames.split("\0", -1);
        for (int at = 0; at + 5 < fields.length; at += 5) {
            while (runs.size() <= Integer.parseInt(fields[at])) {
                runs.add(new ArrayList<>());
            }
            int line = Integer.parseInt(fields[at + 4]);
            runs.get(runs.size() - 1).add(new StackTraceElement(fields[at + 1], fields[at + 2], fields[at + 3], line));
        }
        return runs;
    }

    private static boolean isScript(StackTraceElement frame) {
        String file = frame.getFileName();
        return file != null && (file.endsWith("s") || file.endsWith("x")) && file.matches(".*\\.[cm]?[jt]sx?");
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
                : isScript(trace.get(trace.size() - 1))) {
            for (StackTraceElement frame : new Throwable().getStackTrace()) {
                if (!frame.getClassName().startsWith("dev.tsjni.bridge.")) {
                    trace.add(frame);
                }
            }
            thrown.setStackTrace(trace.toArray(new StackTraceElement[0]));
        }
        return thrown;
    }
}
