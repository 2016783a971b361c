package dev.tsjni.bridge.threads;

import dev.tsjni.bridge.internals.IdleFrames;
import dev.tsjni.bridge.internals.Probes;
import java.util.Map;
import java.util.Set;

/** A latch or a CompletableFuture does not say who will complete it. If no thread can run, nobody will. */
final class Standstill {
    private static final Set<String> BYSTANDERS =
            Set.of("Reference Handler", "Finalizer", "Common-Cleaner", Carriers.THREAD_NAME);

    private Standstill() {}

    static boolean exists(Thread me) {
        if (Probes.lacks("jdk-idle-frames")) {
            return false;
        }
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
        return state == Thread.State.RUNNABLE || (state == Thread.State.TIMED_WAITING && !IdleFrames.isIdle(stack));
    }
}
