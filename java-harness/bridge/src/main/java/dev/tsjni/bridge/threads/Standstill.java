package dev.tsjni.bridge.threads;

import java.util.Map;
import java.util.Set;

/** A latch or a CompletableFuture does not say who will complete it. If no thread can run, nobody will. */
final class Standstill {
    private static final Set<String> BYSTANDERS =
            Set.of("Reference Handler", "Finalizer", "Common-Cleaner", Carriers.THREAD_NAME);

    private Standstill() {}

    static boolean exists(Thread me) {
        for (Map.Entry<Thread, StackTraceElement[]> entry :
                Thread.getAllStackTraces().entrySet()) {
            Thread thread = entry.getKey();
            if (thread != me && !Waits.isWaiting(thread) && mayAct(thread, entry.getValue())) {
                return false;
            }
        }
        return true;
    }

    private static boolean mayAct(Thread thread, StackTraceElement[] stack) {
        Thread.State state = thread.getState();
        if (stack.length == 0 || BYSTANDERS.contains(thread.getName())) {
            return false;
        }
        return state == Thread.State.RUNNABLE || (state == Thread.State.TIMED_WAITING && !isIdle(stack));
    }

    /** A pool's idle threads wait with a time limit too, after which they only end. */
    private static boolean isIdle(StackTraceElement[] stack) {
        for (StackTraceElement frame : stack) {
            switch (frame.getClassName() + "." + frame.getMethodName()) {
                case "java.util.concurrent.ScheduledThreadPoolExecutor$DelayedWorkQueue.take",
                        "java.util.concurrent.ScheduledThreadPoolExecutor$DelayedWorkQueue.poll":
                    return false;
                case "java.util.concurrent.ThreadPoolExecutor.getTask",
                        "java.util.concurrent.ForkJoinPool.awaitWork",
                        "jdk.internal.ref.CleanerImpl.run":
                    return true;
                default:
                    break;
            }
        }
        return false;
    }
}
