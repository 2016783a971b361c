package hard;

import static hard.Scenario.inThread;
import static hard.Scenario.outcome;
import static hard.Scenario.say;

import dev.tsjni.TsJni;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;

final class Exits {
    private Exits() {}

    private static void prepare() {
        prepare("soon");
    }

    private static void prepare(String step) {
        Natives.run("keepAlive");
        Runtime.getRuntime().addShutdownHook(new Thread(() -> say("hook " + Natives.run(step))));
    }

    private static void keepCalling() {
        for (int i = 0; i < 4; i++) {
            inThread("caller", () -> {
                while (true) {
                    Natives.run("churn");
                }
            });
        }
    }

    static void mainReturns() {
        prepare();
    }

    static void systemExit() throws Exception {
        prepare();
        keepCalling();
        Thread.sleep(200);
        System.exit(7);
    }

    static void processExit() {
        prepare();
        keepCalling();
        Natives.run("exit");
    }

    /** The loop's own thread is the one that exits, so a hook cannot wait for a timer. */
    static void processExitInTimer() throws Exception {
        prepare("works");
        Natives.run("exitInTimer");
        Thread.sleep(Long.MAX_VALUE);
    }

    static void systemExitFromTypeScript() {
        prepare();
        Natives.run("systemExit");
    }

    static void duringRunaway() throws Exception {
        CountDownLatch spinning = new CountDownLatch(1);
        inThread("runaway", () -> Natives.run("spin", spinning));
        spinning.await();
        System.exit(5);
    }

    static void awaitSignal() throws Exception {
        prepare();
        Natives.run("listenForSignals");
        say("ready");
        Thread.sleep(Long.MAX_VALUE);
    }

    /** Compiled code finds a null by way of SIGSEGV. */
    static void nullPointers() {
        Natives.run("trapInWasm");
        int caught = 0;
        for (int i = 1; i <= 2_000_000; i++) {
            caught += lengthOf(i % 500_000 == 0 ? null : "x") < 0 ? 1 : 0;
        }
        say(caught, Natives.run("trapInWasm"));
    }

    private static int lengthOf(String text) {
        try {
            return text.length();
        } catch (NullPointerException e) {
            return -1;
        }
    }

    static void close() throws Exception {
        Natives.run("keepAlive");
        CompletableFuture<String> pending = Natives.start("never");
        TsJni.close();
        say(outcome(pending::get), outcome(() -> Natives.add(1, 1)));
    }

    static void closeDuringRunaway() throws Exception {
        CompletableFuture<String> pending = Natives.start("never");
        CountDownLatch spinning = new CountDownLatch(1);
        inThread("runaway", () -> Natives.run("spin", spinning));
        spinning.await();
        TsJni.close();
        say(outcome(pending::get));
    }

    static void fork() {
        say(Natives.run("fork"));
    }
}
