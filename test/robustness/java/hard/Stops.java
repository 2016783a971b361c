package hard;

import static hard.Scenario.eventually;
import static hard.Scenario.inThread;
import static hard.Scenario.outcome;
import static hard.Scenario.say;

import dev.tsjni.TsJni;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.FutureTask;
import java.util.function.Function;

/** What is left after code has been stopped, and other things that must not end the JVM or hold it up. */
public final class Stops {
    static final Executor VIRTUAL = task -> ((Thread) outcome(() -> Scenario.virtual(task))).start();

    private Stops() {}

    public record Document(String id, String body) {}

    private static native void index(Document document);

    /** The result, or the simple name of the innermost failure's class. */
    static String ending(Callable<?> call) {
        Object result = outcome(call);
        while (result instanceof Throwable failure && failure.getCause() != null) {
            result = failure.getCause();
        }
        return result instanceof Throwable ? result.getClass().getSimpleName() : String.valueOf(result);
    }

    static void afterAwait() {
        BlockingQueue<Throwable> errors = Limits.strayErrors();
        for (String way : Contexts.WAYS) {
            say(ending(() -> Natives.runBriefly("runAway", "spin", way)));
        }
        say(ending(() -> Natives.startBriefly("runAwayAfterTimer", "spin").get()));
        for (String step : List.of("awaitForEver", "sleepInJavaForEver", "twoHalves")) {
            say(ending(() -> Natives.runBriefly(step)));
        }
        CountDownLatch open = new CountDownLatch(1);
        say(ending(() -> Natives.runBriefly("holdLoop", open)));
        open.countDown();
        say(Natives.run("soon"), errors);
    }

    /** On a slow machine, what a first call has to load takes longer than the brief limit. */
    private static void warmUp() {
        Natives.start("warmUp").join();
    }

    static void leftBehind() throws Exception {
        warmUp();
        BlockingQueue<Throwable> errors = Limits.strayErrors();
        say(Natives.runBriefly("leaveRunaway"), ending(() -> errors.take().getCause()));
        say(ending(() -> Natives.runBriefly("runAwayLate")), ending(() -> Natives.runBriefly("cleanUp")));
        Natives.runBriefly("startSlowInterval");
        say(eventually(() -> Natives.run("notes"), notes -> notes.contains("interval")), errors);
    }

    /** The runaway is first in each of Node's queues, and again between two other calls. */
    private static void besideOthers(Function<String, CompletableFuture<String>> runaway) {
        String way = System.getProperty("way");
        List<CompletableFuture<String>> calls = new ArrayList<>();
        for (int i = 0; i < 2; i++) {
            calls.add(runaway.apply(way));
            calls.add(Natives.start("behindGate", way, "serve"));
        }
        Natives.run("openGate");
        say(calls.stream().map(call -> ending(call::get)).toList());
    }

    static void timeoutBesideOthers() {
        warmUp();
        besideOthers(way -> Natives.startBriefly("behindGate", way, "spin"));
    }

    static void fullHeapBesideOthers() {
        Limits.strayErrors();
        besideOthers(way -> Natives.start("behindGate", way, "grow"));
    }

    static void fullHeap() throws Exception {
        Natives.run("keepMegabytes", 70);
        say(Natives.run("heapLimit"));
        say(ending(() -> Natives.run("runAway", "grow", "now")), Natives.run("heapLimit"));
        CompletableFuture<String> grower = Natives.start("growForOthers");
        CompletableFuture<String> waiter = Natives.start("waitForGrower");
        Natives.run("openGate");
        say(ending(grower::get), ending(waiter::get), Natives.run("heapLimit"));
    }

    static void console() {
        for (int i = 0; i < 3; i++) {
            outcome(() -> Natives.runBriefly("chatter"));
        }
        Natives.run("log", "after chatter");
        outcome(() -> Natives.runBriefly("spinInsideWrite"));
        Natives.run("log", "after a stop inside a write");
    }

    static void dumps() throws ExecutionException, InterruptedException {
        Natives.add(0, 0);
        CountDownLatch done = new CountDownLatch(1);
        FutureTask<Object> wrong = inThread("replacer", () -> Natives.run("wrongReplacements", done));
        for (int seen = 0; seen < 10; ) {
            seen += TsJni.dump().matches("(?s).*at wrongReplacements\\(\\S*stops.ts:.*") ? 1 : 0;
        }
        done.countDown();
        say(wrong.get());
    }

    static void listeners() throws Exception {
        BlockingQueue<Throwable> errors = Limits.strayErrors();
        for (String kind : List.of("same", "none", "other", "monitor", "capture")) {
            Natives.run("failInListener", kind);
            List<String> messages = new ArrayList<>(List.of(errors.take().getMessage()));
            if (kind.equals("other") || kind.equals("monitor")) {
                messages.add(errors.take().getMessage());
            }
            say(kind + ": " + messages.stream().sorted().toList());
        }
        say(Natives.run("soon"));
    }

    /** More wait than the JDK would ever add carriers for, and what they wait for is started last. */
    static void virtualThreads() throws Exception {
        Natives.add(0, 0);
        for (String step : List.of("plusOne", "awaitBlocking", "awaitHolding")) {
            CompletableFuture<Integer> future = new CompletableFuture<>();
            CountDownLatch latch = new CountDownLatch(1);
            int count = step.equals("plusOne") ? 300 : 20;
            CountDownLatch started = new CountDownLatch(count);
            List<CompletableFuture<String>> calls = new ArrayList<>();
            for (int i = 0; i < count; i++) {
                calls.add(CompletableFuture.supplyAsync(
                        () -> {
                            started.countDown();
                            return Natives.run(step, step.equals("plusOne") ? future : latch);
                        },
                        VIRTUAL));
            }
            started.await();
            VIRTUAL.execute(() -> {
                future.complete(1);
                latch.countDown();
            });
            say(calls.stream().map(CompletableFuture::join).distinct().toList());
        }
    }

    static void keptStrings() {
        int before = Integer.parseInt(Natives.run("heapMegabytes"));
        String body = "x".repeat(1 << 20);
        for (int i = 0; i < 100; i++) {
            index(new Document(UUID.randomUUID().toString(), body));
        }
        say(Integer.parseInt(Natives.run("heapMegabytes")) - before);
    }
}
