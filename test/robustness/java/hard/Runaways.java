package hard;

import static hard.Scenario.outcome;
import static hard.Scenario.say;
import static hard.Stops.ending;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;

/** Code that is hard to stop, and stops at bad moments. */
public final class Runaways {
    private Runaways() {}

    /** V8's top tier takes over after a few rounds. */
    private static Set<String> endingsOfRounds(Callable<?> call) {
        Set<String> endings = new TreeSet<>();
        for (int round = 0; round < 4; round++) {
            endings.add(ending(call));
        }
        return endings;
    }

    static void optimisedLoops() {
        for (String step : List.of("makeRowsForEver", "makeRowsWhenHot")) {
            say(endingsOfRounds(() -> Natives.runBriefly(step)));
        }
        say(endingsOfRounds(() -> Natives.run("growRows")));
    }

    static void inJava() {
        AtomicInteger count = new AtomicInteger();
        say(ending(() -> Natives.runBriefly("sleepBelowNode")));
        say(ending(() -> Natives.runBriefly("sleepThenCount", count)), count);
    }

    /** A cache grows in small steps to the limit of 24 MB. Any call may find the heap full, but each must end. */
    static void nearlyFullHeap() {
        Limits.strayErrors();
        say(Natives.run("heapLimit"));
        Set<String> growers = new TreeSet<>();
        Set<String> others = new TreeSet<>();
        for (double share = 0.86; share < 0.97; share += 0.01) {
            double megabytes = share * 24;
            others.add(ending(() -> Natives.run("fillHeapTo", megabytes)));
            CompletableFuture<String> grower = Natives.start("growRowsLater");
            others.add(ending(() -> Natives.start("soon").get()));
            growers.add(ending(grower::get));
        }
        others.removeAll(List.of("undefined", "works", "OutOfMemoryError"));
        Natives.run("emptyCache");
        say(growers, others, Natives.run("heapLimit"));
    }

    /** It ends with the process, and prints the heap's limit after each stop. */
    static void leak() {
        while (outcome(() -> Natives.run("leak")) instanceof OutOfMemoryError) {
            say("limit " + Natives.run("heapLimit"));
        }
    }

    /** refuse-threads.cc lets no thread start while this file exists. */
    static void withoutThreads() throws Exception {
        Natives.add(0, 0);
        Path sign = Files.createFile(Path.of(System.getenv("REFUSE_THREADS_WHILE")));
        say(ending(() -> {
            new Thread(() -> {}).start();
            return "started";
        }));
        say(ending(() -> Natives.runBriefly("spin")), ending(() -> Natives.run("growRows")));
        say(outcome(() -> Natives.run("trustCertificates")));
        Files.delete(sign);
        say(Natives.run("trustCertificates"));
    }
}
