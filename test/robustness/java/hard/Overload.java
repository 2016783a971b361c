package hard;

import static hard.Scenario.eventually;
import static hard.Scenario.inThread;
import static hard.Scenario.outcome;
import static hard.Scenario.say;

import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

final class Overload {
    private Overload() {}

    private static Object elsewhere(Callable<?> call) throws Exception {
        return inThread("other", call).get(1, TimeUnit.MINUTES);
    }

    /** On a busy machine, what the loop does just after the load can outlast a short maxWait. */
    private static void loadAndSettle() throws Exception {
        eventually(() -> outcome(() -> Natives.run("soon")), "works"::equals);
    }

    static void refused() throws Exception {
        loadAndSettle();
        Callable<?> underLock = () -> {
            say(elsewhere(() -> Natives.count(1)), elsewhere(() -> Natives.start("works")));
            return Natives.add(1, 1);
        };
        say(outcome(() -> Natives.run("call", underLock)), Natives.run("counter"));
    }

    /** A promise that is settled meanwhile must not be lost to the limit. */
    static void settledWhileBusy() throws Exception {
        loadAndSettle();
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

    /** One thread keeps 200 virtual ones calling, as a server's acceptor does, for as long as {@code meanwhile} runs. */
    private static void crowd(Runnable call, Callable<?> meanwhile) throws Exception {
        Semaphore room = new Semaphore(200);
        FutureTask<Object> other = inThread("other", meanwhile);
        while (!other.isDone()) {
            room.acquire();
            Stops.VIRTUAL.execute(() -> {
                call.run();
                room.release();
            });
        }
        room.acquire(200);
        say(other.get());
    }

    static void virtualLatecomer() throws Exception {
        Natives.add(0, 0);
        AtomicInteger calls = new AtomicInteger();
        Runnable call = () -> {
            Natives.run("spinBriefly");
            calls.incrementAndGet();
        };
        crowd(call, () -> {
            int mostAhead = 0;
            for (int i = 0; i < 10; i++) {
                Thread.sleep(20);
                int before = calls.get();
                int after =
                        CompletableFuture.supplyAsync(calls::get, Stops.VIRTUAL).get();
                mostAhead = Math.max(mostAhead, after - before);
            }
            return mostAhead;
        });
    }

    static void virtualRefused() throws Exception {
        loadAndSettle();
        CompletableFuture<String> refusal = new CompletableFuture<>();
        Runnable call = () -> {
            if (outcome(() -> Natives.run("spinBriefly")) instanceof Throwable failure) {
                refusal.complete(failure.getClass().getSimpleName());
            }
        };
        crowd(call, refusal::get);
    }

    static void futures() throws Exception {
        say(Natives.start("afterMicrotask").getNow("later"));
        CompletableFuture<String> held = Natives.start("held");
        FutureTask<Object> probe = new FutureTask<>(() -> elsewhere(() -> Natives.add(1, 1)));
        CompletableFuture<String> stage = held.thenApply(value -> {
            probe.run();
            return Thread.currentThread().getName();
        });
        Natives.run("settleHeld");
        say(probe.get(1, TimeUnit.MINUTES), Thread.currentThread().getName(), stage.get());
    }
}
