package dev.tsjni.bridge.threads;

import dev.tsjni.bridge.background.Background;
import dev.tsjni.bridge.background.Log;
import dev.tsjni.bridge.jdk.Privates;
import java.lang.reflect.Method;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.locks.LockSupport;

/**
 * Keeps virtual threads running while others wait in natives. Each of those pins its carrier, and what it waits for
 * may be a virtual thread that needs one. So the scheduler gets more, as {@link CarrierDemand} decides.
 */
final class Carriers implements Runnable {
    static final String THREAD_NAME = "tsjni-carriers";

    private static final long PAUSE_NANOS = 2_000_000;
    private static final int IDLE_LOOKS = 500;
    private static final int MOST_CARRIERS = 32_767;

    private static volatile Carriers instance;

    private final ForkJoinPool scheduler;
    private final Thread thread = Background.namedThread(this, THREAD_NAME);
    private final CarrierDemand demand = new CarrierDemand();
    private volatile boolean asleep;
    private int added;

    private Carriers(ForkJoinPool scheduler) {
        this.scheduler = scheduler;
    }

    /** Called by a virtual thread that is about to run TypeScript. */
    static void watch(Thread virtual) {
        Carriers carriers = instance != null ? instance : start(virtual);
        if (carriers != null && carriers.asleep) {
            carriers.asleep = false;
            LockSupport.unpark(carriers.thread);
        }
    }

    private static synchronized Carriers start(Thread virtual) {
        if (instance == null && Privates.schedulerOf(virtual) instanceof ForkJoinPool scheduler) {
            instance = new Carriers(scheduler);
            instance.thread.start();
        }
        return instance;
    }

    @Override
    public void run() {
        try {
            // Java 17, for which this is compiled, has neither virtual threads nor this method.
            Method setParallelism = ForkJoinPool.class.getMethod("setParallelism", int.class);
            long endedBefore = -1;
            for (int idleLooks = 0; ; ) {
                long ended = Addon.virtualCallsEnded();
                int pinned = (int) (Addon.virtualCallsBegun() - ended);
                adjust(setParallelism, pinned, ended == endedBefore);
                idleLooks = pinned == 0 && added == 0 && ended == endedBefore ? idleLooks + 1 : 0;
                endedBefore = ended;
                pause(idleLooks);
            }
        } catch (ReflectiveOperationException e) {
            Log.write("warning", "Virtual threads that wait in natives may starve the others: " + e);
        }
    }

    /** A call announces itself just before it is counted, so one look cannot tell that there is none. */
    private void pause(int idleLooks) {
        if (idleLooks % IDLE_LOOKS == IDLE_LOOKS / 2) {
            asleep = true;
        }
        if (idleLooks % IDLE_LOOKS == IDLE_LOOKS - 1 && asleep) {
            LockSupport.park(this);
        } else {
            LockSupport.parkNanos(this, PAUSE_NANOS);
        }
    }

    private void adjust(Method setParallelism, int pinned, boolean noneReturned) throws ReflectiveOperationException {
        int now = scheduler.getParallelism();
        int own = Math.max(1, now - added);
        int active = scheduler.getActiveThreadCount();
        boolean hasBacklog = (pinned > 0 || !noneReturned)
                && (scheduler.hasQueuedSubmissions() || scheduler.getQueuedTaskCount() > 0);
        demand.noteStall(noneReturned && pinned >= now);
        demand.noteBacklog(hasBacklog && active >= now);
        demand.noteUse(noneReturned ? pinned : Math.max(pinned, active) - own);
        int wanted = Math.min(demand.carriersToAdd(added, pinned), MOST_CARRIERS - own);
        if (wanted != added) {
            setParallelism.invoke(scheduler, own + wanted);
            added = wanted;
        }
        // The pool starts a thread only when work arrives in an empty queue.
        if (added > 0 && hasBacklog && active < own + added && !Privates.signalWork(scheduler)) {
            scheduler.execute(() -> {});
        }
    }
}
