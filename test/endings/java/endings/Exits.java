package endings;

import static endings.Scenario.print;
import static endings.Scenario.printFailure;

import dev.tsjni.TsJni;
import java.util.concurrent.CompletableFuture;

final class Exits {
    private Exits() {}

    /** A call is open when the JVM begins to exit, and a shutdown hook makes another. */
    static void gracefully() {
        TsJni.load("endings");
        Steps.run("exitHooks");
        CompletableFuture<String> open = Steps.start("everything");
        Runtime.getRuntime().addShutdownHook(new Thread(() -> print(open.join() + ", " + Steps.run("everything"))));
        if (System.getProperty("step") != null) {
            Steps.run(System.getProperty("step"));
        }
    }

    /** Returns as the MBean is being registered. */
    static void whileRegistering() {
        TsJni.load("endings");
        print(Ledger.eventually(() -> Thread.getAllStackTraces().values().stream()
                .anyMatch(stack -> java.util.Arrays.toString(stack).contains("getPlatformMBeanServer"))));
    }

    static void onLoop() {
        TsJni.load("endings");
        Steps.run("exitOnLoop");
    }

    static void fromHook() {
        TsJni.load("endings");
        Runtime.getRuntime().addShutdownHook(new Thread(() -> printFailure(() -> Steps.run("exit"))));
    }

    static void closeWhileHeld() {
        TsJni.builder().option("maxWait", System.getProperty("maxWait", "0")).load("endings");
        Steps.run("exitHooks");
        Threads.holdLock();
        CompletableFuture<Void> waiter = CompletableFuture.runAsync(() -> Steps.run("count"));
        TsJni.close();
        print(waiter.handle((none, failure) -> failure.getCause().getClass().getSimpleName())
                .join());
        Threads.RELEASE.countDown();
        Ledger.eventually(() -> Thread.getAllStackTraces().values().stream()
                .noneMatch(stack -> java.util.Arrays.toString(stack).contains("RuntimeEnd")));
        printFailure(() -> Steps.run("count"));
    }
}
