package endings;

import dev.tsjni.TsJni;
import endings.Trial.Cause;
import endings.Trial.Kind;
import endings.Trial.Moment;
import java.util.ArrayList;
import java.util.List;

/** Runs each row that it is given, "KIND plan CAUSE", and prints what Java got and whether the signal fired. */
public final class Table {
    private Table() {}

    public static void main(String[] rows) {
        TsJni.load("endings");
        List<Trial> forClose = new ArrayList<>();
        for (String row : rows) {
            String[] words = row.split(" ");
            boolean isEndedFromOutside = words[2].equals("UNLOAD") || words[2].equals("CLOSE");
            Cause cause = isEndedFromOutside ? Cause.NONE : Cause.valueOf(words[2]);
            Trial trial = new Trial(Kind.valueOf(words[0]), words[1], cause, Moment.MIDWAY);
            new Thread(trial).start();
            Ledger.eventually(() -> Ledger.count(trial.id, "begun") > 0);
            if (words[2].equals("CLOSE")) {
                forClose.add(trial);
            } else if (isEndedFromOutside) {
                TsJni.unload("endings");
                report(trial);
                TsJni.load("endings");
            } else {
                report(trial);
            }
        }
        TsJni.close();
        forClose.forEach(Table::report);
    }

    private static void report(Trial trial) {
        List<String> faults = trial.settle();
        String signal = Ledger.count(trial.id, "aborted") > 0 ? ", aborted" : "";
        System.out.println(faults.isEmpty() ? trial.outcome.join() + signal : trial + " " + faults);
    }
}
