package hard;

import static hard.Scenario.inThread;
import static hard.Scenario.outcome;
import static hard.Scenario.say;

import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;

final class Overload {
    private Overload() {}

    private static Object elsewhere(Callable<?> call) throws Exception {
        return inThread("other", call).get(1, TimeUnit.MINUTES);
    }

    static void refused() {
        Callable<?> underLock = () -> {
            say(elsewhere(() -> Natives.count(1)), elsewhere(() -> Natives.start("works")));
            return Natives.add(1, 1);
        };
        say(outcome(() -> Natives.run("call", underLock)), Natives.run("counter"));
    }

    /** A promise that is settled meanwhile must not be lost to the limit. */
    static void settledWhileBusy() throws Exception {
        CompletableFuture<String> source = new CompletableFuture<>();
        CompletableFuture<String> result = Natives.start("awaited", source);
        Callable<?> underLock = () -> {
            source.complete("settled");
            Thread.sleep(300);
            return "";
        };
        Natives.run("call", underLock);
        say(result.get(1, TimeUnit.MINUTES));
    }

    static void futures() throws Exception {
        say(Natives.start("afterMicrotask").getNow("later"));
        CompletableFuture<String> held = Natives.start("held");
        FutureTask<Object> probe = new FutureTask<>(() -> elsewhere(() -> Natives.add(1, 1)));
        Thread caller = Thread.currentThread();
        CompletableFuture<Boolean> stage = held.thenApply(value -> {
            probe.run();
            return Thread.currentThread() == caller;
        });
        Natives.run("settleHeld");
        say(probe.get(1, TimeUnit.MINUTES), stage.get());
    }
}
