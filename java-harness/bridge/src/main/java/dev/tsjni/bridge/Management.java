package dev.tsjni.bridge;

import dev.tsjni.bridge.background.Background;
import dev.tsjni.bridge.background.Log;
import dev.tsjni.bridge.threads.Dump;
import java.lang.management.ManagementFactory;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import javax.management.JMException;
import javax.management.ObjectName;

/** Publishes the runtime's counts through JMX. */
public final class Management {
    private static final AtomicBoolean STARTED = new AtomicBoolean();

    private Management() {}

    /** Starting JMX takes longer than starting Node, so it waits until the first calls are through. */
    static void registerSoon() {
        if (STARTED.compareAndSet(false, true)
                && ModuleLayer.boot().findModule("java.management").isPresent()) {
            Background.run(new Registration());
        }
    }

    /** A class of its own, so that a runtime without java.management never loads JMX's types. */
    private static final class Registration implements Runnable {
        @Override
        public void run() {
            LockSupport.parkNanos(1_000_000_000L);
            try {
                ManagementFactory.getPlatformMBeanServer()
                        .registerMBean(new Counts(), new ObjectName("dev.tsjni:type=Runtime"));
            } catch (JMException e) {
                Log.write("warning", "The runtime's counts are not in JMX: " + e);
            }
        }
    }

    /** Each attribute is the count of the same name in TsJni.statistics(). */
    public interface CountsMXBean {
        default long getHandles() {
            return count("handles");
        }

        default long getHeldForJava() {
            return count("heldForJava");
        }

        default long getCallsFromJava() {
            return count("callsFromJava");
        }

        default long getCallsToJava() {
            return count("callsToJava");
        }

        default long getLockWaits() {
            return count("lockWaits");
        }

        default long getWaitingThreads() {
            return count("waitingThreads");
        }

        default long getThreads() {
            return count("threads");
        }

        default long getHeapUsed() {
            return count("heapUsed");
        }

        default long getHeapLimit() {
            return count("heapLimit");
        }

        default long getWorkers() {
            return count("workers");
        }

        default String dump() {
            return Dump.take();
        }

        private static long count(String name) {
            return Control.statistics().get(name);
        }
    }

    private static final class Counts implements CountsMXBean {}
}
