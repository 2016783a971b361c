package endings;

import dev.tsjni.TsJni;
import endings.Trial.Cause;
import endings.Trial.Kind;
import endings.Trial.Moment;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;

/** Runs each row, "KIND plan CAUSE", again and again, while the agent fails the bridge's first step, its second, and so on. */
public final class Faults {
    private Faults() {}

    public static void main(String[] arguments) throws ReflectiveOperationException {
        Method failAt = Class.forName("agent.Steps").getMethod("failAt", int.class);
        TsJni.builder().option("jmx", "false").option("log", "off").load("endings");
        // The planted failure of a background task is expected here.
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> {});
        List<String> rows = List.of(arguments).subList(1, arguments.length);
        rows.forEach(row -> start(row).settle());
        Footprint.print(0);
        int calls = 0;
        for (int pass = Integer.parseInt(arguments[0]); pass > 0; pass--) {
            List<Trial> trials = new ArrayList<>();
            for (String row : rows) {
                String site = "";
                for (int step = 1; site != null; step++, calls++) {
                    failAt.invoke(null, step);
                    Trial trial = start(row);
                    boolean hasEnded = Ledger.eventually(() -> hasEnded(trial));
                    site = (String) failAt.invoke(null, 0);
                    trials.add(trial);
                    if (!hasEnded) {
                        System.out.println("After a failure in " + site + ": " + trial);
                        System.exit(1);
                    }
                }
                start(row).settle().forEach(fault -> System.out.println("After all failures, " + row + ": " + fault));
            }
            trials.stream().filter(trial -> !hasEnded(trial)).forEach(trial -> System.out.println("Later: " + trial));
            Ledger.clear();
        }
        Footprint.print(calls);
        System.exit(0);
    }

    private static Trial start(String row) {
        String[] words = row.split(" ");
        Trial trial = new Trial(Kind.valueOf(words[0]), words[1], Cause.valueOf(words[2]), Moment.MIDWAY);
        new Thread(trial).start();
        return trial;
    }

    /** The step that fails may be the one that closes the argument. */
    private static boolean hasEnded(Trial trial) {
        long aborted = Ledger.count(trial.id, "aborted");
        boolean mustAbort = trial.plan.equals("hangs") && Ledger.count(trial.id, "begun") > 0;
        return Ledger.count(trial.id, "ended") == 1
                && (mustAbort ? aborted == 1 : aborted <= 1)
                && Ledger.count(trial.id, "closed") <= 1
                && Ledger.count(trial.id, "entered") == Ledger.count(trial.id, "left");
    }
}
