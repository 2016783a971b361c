package dev.tsjni.bridge;

import dev.tsjni.bridge.background.Background;
import dev.tsjni.bridge.background.Log;
import dev.tsjni.bridge.threads.Dump;
import java.lang.management.ManagementFactory;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicBoolean;
import javax.management.JMException;
import javax.management.ObjectName;

/** Publishes the runtime's counts through JMX. */
public final class Management {
    private static final AtomicBoolean STARTED = new AtomicBoolean();
    private static final CountDownLatch EXITING = new CountDownLatch(1);
    private static final CountDownLatch ENDED = new CountDownLatch(1);

    private Management() {}

    /** Starting JMX takes longer than starting Node, so it waits until the first calls are through. */
    static void registerSoon() {
        if (ModuleLayer.boot().findModule("java.management").isPresent() && STARTED.compareAndSet(false, true)) {
            Background.run(new Registration());
        }
    }

    /** A thread that loads classes while the JVM writes its archive of them at the exit can crash it. */
    static void stop() {
        EXITING.countDown();
        if (STARTED.get()) {
            Background.await(ENDED, 5000);
        }
    }

    /** A class of its own, so that a runtime without java.management never loads JMX's types. */
    private static final class Registration implements Background.Refusable {
        @Override
        public void run() {
            try {
                if (!Background.await(EXITING, 1000)) {
                    ManagementFactory.getPlatformMBeanServer()
                            .registerMBean(new Counts(), new ObjectName("dev.tsjni:type=Runtime"));
                }
            } catch (JMException e) {
                refuse(e);
            } finally {
                ENDED.countDown();
            }
        }

        @Override
        public void refuse(Throwable reason) {
            ENDED.countDown();
            Log.write("warning", "The runtime's counts are not in JMX: " + reason);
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

        default long getLockWaitNanos() {
            return count("lockWaitNanos");
        }

        default long getLockHeldNanos() {
            return count("lockHeldNanos");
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

        /** As TsJni.handlerStatistics() gives them. */
        default Map<String, Map<String, Long>> getHandlers() {
            return Statistics.ofHandlers();
        }

        default String dump() {
            return Dump.take();
        }

        private static long count(String name) {
            return Statistics.ofRuntime().get(name);
        }
    }

    private static final class Counts implements CountsMXBean {}
}
