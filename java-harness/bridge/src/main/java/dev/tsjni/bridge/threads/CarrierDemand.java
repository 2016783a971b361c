package dev.tsjni.bridge.threads;

/**
 * Decides, from one look at the scheduler after another, how many carriers it needs beyond its own.
 *
 * <p>A carrier serves one queue until that is empty, so a steady backlog leaves the threads in other queues waiting for
 * seconds. Carriers are therefore added until there is no backlog, which has calls wait at the lock, in order and under
 * {@code maxWait}. They are taken away only when they have gone unused.
 */
final class CarrierDemand {
    private static final int STALLED_LOOKS = 2;
    private static final int CROWDED_LOOKS = 5;
    private static final int UNUSED_LOOKS = 250;
    private static final int MOST_FOR_BACKLOG = 256;

    private int stalledLooks;
    private int crowdedLooks;
    private int looks;
    private int mostUsed;

    /** In a stall, all carriers are in natives, and none has returned. */
    void noteStall(boolean isStalled) {
        stalledLooks = isStalled ? stalledLooks + 1 : 0;
    }

    void noteBacklog(boolean isCrowded) {
        crowdedLooks = isCrowded ? crowdedLooks + 1 : 0;
    }

    void noteUse(int carriers) {
        mostUsed = Math.max(mostUsed, carriers);
    }

    int carriersToAdd(int added, int pinned) {
        if (stalledLooks >= STALLED_LOOKS) {
            return Math.max(added, pinned);
        }
        if (crowdedLooks >= CROWDED_LOOKS) {
            crowdedLooks = 0;
            return Math.max(added, Math.min(2 * added + 2, MOST_FOR_BACKLOG));
        }
        if (++looks < UNUSED_LOOKS) {
            return added;
        }
        int kept = Math.min(added, 2 * mostUsed);
        looks = 0;
        mostUsed = 0;
        return kept;
    }
}
