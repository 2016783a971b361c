package hard;

import static hard.Scenario.inThread;
import static hard.Scenario.inThreads;
import static hard.Scenario.outcome;
import static hard.Scenario.say;

import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;

/** AsyncLocalStorage and async ids, among many callers. */
final class Contexts {
    static final List<String> WAYS =
            List.of("now", "microtask", "await", "tick", "resource", "timer", "immediate", "io");

    private Contexts() {}

    /** A call that waits in {@code blocking} until it is let go. */
    private record Waiter(FutureTask<Object> task, CountDownLatch open) {
        static Waiter of(String step, Object... arguments) throws InterruptedException {
            CountDownLatch entered = new CountDownLatch(1);
            CountDownLatch open = new CountDownLatch(1);
            Object[] all = Arrays.copyOf(arguments, arguments.length + 2);
            all[all.length - 2] = entered;
            all[all.length - 1] = open;
            FutureTask<Object> task = inThread(step, () -> Natives.run(step, all));
            entered.await();
            return new Waiter(task, open);
        }

        Object finish() throws Exception {
            open.countDown();
            return task.get();
        }
    }

    /** The first to wait is the first to go on. The second starts in a way that needs no loop. */
    static void overlapping() throws Exception {
        for (String way : WAYS) {
            Waiter alice = Waiter.of("serveAs", "alice", way);
            String between = Natives.run("who");
            Waiter bob = Waiter.of("serveAs", "bob", "tick");
            say(way + ": " + List.of(between, alice.finish(), Natives.run("who"), bob.finish()));
        }
    }

    static void overlappingWithHooks() throws Exception {
        Natives.run("watchIds");
        overlapping();
    }

    static void leftovers() {
        Natives.run("enterWith", "dave");
        say(Natives.run("who"), Natives.run("whoLater", "timer"));
        outcome(() -> Natives.runBriefly("spinAs", "carol"));
        say(Natives.run("who"), Natives.run("whoLater", "await"), Natives.run("whoLater", "io"));
    }

    static void reentry() {
        say(Natives.run("reenter", "alice", (Callable<?>) () -> Natives.run("who")));
        say(Natives.run("reenter", "alice", (Callable<?>) () -> Natives.runBriefly("who")));
        say(Natives.run("reenter", "alice", (Callable<?>) () -> {
            outcome(() -> Natives.runBriefly("spinAs", "carol"));
            return Natives.run("who");
        }));
        say(Natives.run("who"));
    }

    static void signals() throws Exception {
        Waiter first = Waiter.of("signalAcrossBlocking");
        Waiter second = Waiter.of("signalAcrossBlocking");
        say(first.finish(), second.finish());
    }

    static void collections() throws Exception {
        Queue<String> wrong = new ConcurrentLinkedQueue<>();
        inThreads(8, index -> {
            for (int i = 0; i < 50; i++) {
                String user = index + "/" + i;
                String found = Natives.run("allocateAs", user);
                if (!found.equals(user)) {
                    wrong.add(user + " found " + found);
                }
            }
        });
        say(wrong);
    }

    static void nativeCallbacks() {
        Natives.run("leaveTasks");
        say(Natives.run("order"));
        for (String way : WAYS) {
            say(Natives.run("unzipAs", "alice", way));
        }
    }

    static void queuedBehind() {
        for (String way : List.of("now", "timer")) {
            say(Natives.run("blockBeforeAnother", way, new CountDownLatch(1)));
        }
    }
}
