package dev.tsjni.bridge.threads;

import jdk.jfr.Category;
import jdk.jfr.Description;
import jdk.jfr.Event;
import jdk.jfr.FlightRecorder;
import jdk.jfr.Label;
import jdk.jfr.Name;
import jdk.jfr.Timespan;

/** Tells the JDK's flight recorder of long waits for the lock, and of long holds. */
public final class LockEvents {
    private static final boolean HAS_RECORDER =
            ModuleLayer.boot().findModule("jdk.jfr").isPresent();

    private LockEvents() {}

    /** Called by the thread itself, when it has given the lock up. What was not long is zero. */
    public static void note(long waitedNanos, long heldNanos) {
        if (HAS_RECORDER && FlightRecorder.isInitialized()) {
            Events.commit(waitedNanos, heldNanos);
        }
    }

    /** A class of its own, so that a runtime without jdk.jfr never loads its types. */
    private static final class Events {
        static void commit(long waitedNanos, long heldNanos) {
            if (waitedNanos > 0) {
                Wait wait = new Wait();
                wait.time = waitedNanos;
                wait.commit();
            }
            if (heldNanos > 0) {
                Hold hold = new Hold();
                hold.time = heldNanos;
                hold.commit();
            }
        }
    }

    @Name("dev.tsjni.LockWait")
    @Label("TypeScript Lock Wait")
    @Description("A thread has waited for its turn to run TypeScript")
    @Category("tsjni")
    private static final class Wait extends Event {
        @Label("Time Waited")
        @Timespan
        long time;
    }

    @Name("dev.tsjni.LockHold")
    @Label("TypeScript Lock Hold")
    @Description("A thread has kept all others from running TypeScript")
    @Category("tsjni")
    private static final class Hold extends Event {
        @Label("Time Held")
        @Timespan
        long time;
    }
}
