package dev.tsjni.bridge.internals;

import java.util.Set;

/** Tells a pool's idle thread by its stack. It waits with a time limit, after which it only ends. */
public final class IdleFrames {
    /** These are above one of the others in a thread that waits for a task to come due. */
    static final Set<String> SCHEDULED = Set.of(
            "java.util.concurrent.ScheduledThreadPoolExecutor$DelayedWorkQueue.take",
            "java.util.concurrent.ScheduledThreadPoolExecutor$DelayedWorkQueue.poll");

    static final Set<String> IDLE = Set.of(
            "java.util.concurrent.ThreadPoolExecutor.getTask",
            "java.util.concurrent.ForkJoinPool.awaitWork",
            "jdk.internal.ref.CleanerImpl.run");

    private IdleFrames() {}

    public static boolean isIdle(StackTraceElement[] stack) {
        for (StackTraceElement frame : stack) {
            String method = frame.getClassName() + "." + frame.getMethodName();
            if (SCHEDULED.contains(method) || IDLE.contains(method)) {
                return IDLE.contains(method);
            }
        }
        return false;
    }
}
