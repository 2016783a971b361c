package dev.tsjni.bridge.threads;

import java.lang.management.LockInfo;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadInfo;
import java.util.ArrayList;
import java.util.List;

/** For tsjni.check. */
final class HeldLocks {
    private HeldLocks() {}

    /** The classes of the monitors that this thread holds. Empty if none, or if that cannot be told. */
    @SuppressWarnings("deprecation")
    static String describe() {
        Thread thread = Thread.currentThread();
        if (ThreadStates.isVirtual(thread)
                || ModuleLayer.boot().findModule("java.management").isEmpty()) {
            return "";
        }
        ThreadInfo info =
                ManagementFactory.getThreadMXBean().getThreadInfo(new long[] {thread.getId()}, true, false)[0];
        List<String> names = new ArrayList<>();
        for (LockInfo monitor : info.getLockedMonitors()) {
            names.add(monitor.getClassName());
        }
        return String.join(", ", names);
    }
}
