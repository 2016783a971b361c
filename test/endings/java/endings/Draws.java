package endings;

import dev.tsjni.TsJni;
import endings.Trial.Cause;
import endings.Trial.Kind;
import endings.Trial.Moment;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Takes a number of calls and a seed. Makes the calls in rounds, all of a round at once, and prints each fault. */
public final class Draws {
    private static final int ROUND = 2000;
    private static final List<String> FINISHING =
            List.of("now", "microtask", "immediate", "timer", "background", "javaFuture", "rejects");

    private final Random random;
    private final List<Executor> threads = new ArrayList<>();

    private Draws(long seed) throws ReflectiveOperationException {
        random = new Random(seed);
        threads.add(Executors.newFixedThreadPool(32));
        threads.add(Executors.newFixedThreadPool(16, task -> new Thread(null, task, "small", 256 << 10)));
        if (Runtime.version().feature() >= 21) {
            threads.add((ExecutorService)
                    Executors.class.getMethod("newVirtualThreadPerTaskExecutor").invoke(null));
        }
    }

    public static void main(String[] arguments) throws ReflectiveOperationException {
        TsJni.builder().option("jmx", "false").load("endings");
        Draws draws = new Draws(Long.parseLong(arguments[1]));
        long calls = Long.parseLong(arguments[0]);
        for (int round = 1; (round - 1L) * ROUND < calls; round++) {
            if (!draws.round(round % 2 == 0)) {
                System.exit(1);
            }
            if (round % Math.max(1, calls / ROUND / 20 * 2) == 0) {
                Footprint.print((long) round * ROUND);
            }
            Ledger.clear();
        }
        System.exit(0);
    }

    private <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private Trial draw(boolean unloads) {
        Kind kind = oneOf(List.of(Kind.values()));
        Cause cause = oneOf(
                switch (kind) {
                    case VALUE -> List.of(Cause.NONE);
                    case WAITED -> List.of(Cause.NONE, Cause.INTERRUPT, Cause.TIME_LIMIT);
                    case FUTURE ->
                        List.of(Cause.NONE, Cause.TIME_LIMIT, Cause.CANCEL, Cause.OR_TIMEOUT, Cause.COMPLETE);
                    case PUBLISHER -> List.of(Cause.NONE, Cause.CANCEL);
                    case INPUT -> List.of(Cause.NONE, Cause.CANCEL, Cause.INTERRUPT);
                    case OUTPUT -> List.of(Cause.NONE, Cause.INTERRUPT);
                });
        Moment moment = oneOf(List.of(Moment.values()));
        if (kind == Kind.VALUE) {
            return new Trial(kind, oneOf(List.of("now", "throws")), cause, moment);
        }
        boolean willBeEnded = cause != Cause.NONE && moment != Moment.AFTER;
        // A call that holds a thread until the unloading would keep the others from starting.
        boolean mayWait = unloads && (kind == Kind.FUTURE || kind == Kind.PUBLISHER);
        boolean hangs = cause == Cause.TIME_LIMIT || ((willBeEnded || mayWait) && random.nextBoolean());
        return new Trial(kind, hangs ? "hangs" : oneOf(FINISHING), cause, moment);
    }

    private boolean round(boolean unloads) {
        List<Trial> trials = new ArrayList<>();
        for (int i = 0; i < ROUND; i++) {
            trials.add(draw(unloads));
            oneOf(threads).execute(trials.get(i));
        }
        if (unloads) {
            Trial trigger = trials.get(ROUND / 2 + random.nextInt(ROUND / 2));
            Ledger.eventually(() -> !Ledger.of(trigger.id).isEmpty());
            TsJni.unload("endings");
        }
        Ledger.eventually(() -> trials.stream().allMatch(trial -> trial.faults().isEmpty()));
        List<Trial> faulty = trials.stream()
                .filter(trial -> !trial.faults().isEmpty())
                .limit(20)
                .toList();
        faulty.forEach(trial -> System.out.println(trial + " " + trial.faults()));
        if (unloads) {
            TsJni.builder().option("jmx", "false").load("endings");
        }
        return faulty.isEmpty();
    }
}
