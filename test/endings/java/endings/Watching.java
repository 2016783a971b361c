package endings;

import static endings.Scenario.print;
import static endings.Scenario.printFailure;

import dev.tsjni.TsJni;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import javax.management.JMException;
import javax.management.MBeanServer;
import javax.management.ObjectName;
import javax.management.openmbean.TabularData;
import jdk.jfr.Recording;
import jdk.jfr.consumer.RecordingFile;

final class Watching {
    private static final long LONG = 50_000_000;

    private Watching() {}

    private static long count(String name) {
        return TsJni.statistics().get(name);
    }

    /** Returns when one thread has held the lock for long, and another has waited as long. */
    private static CompletableFuture<?> contend() {
        CompletableFuture<?> held = Threads.holdLock();
        CompletableFuture<?> waited = CompletableFuture.runAsync(() -> Steps.work(0, false));
        Ledger.eventually(() -> count("waitingThreads") > 0);
        Map<String, Long> before = TsJni.statistics();
        print(Ledger.eventually(() -> count("lockWaitNanos") > before.get("lockWaitNanos") + 4 * LONG
                && count("lockHeldNanos") > before.get("lockHeldNanos") + 4 * LONG));
        return CompletableFuture.allOf(held, waited);
    }

    static void whileHeld() throws JMException {
        TsJni.load("endings");
        MBeanServer server = ManagementFactory.getPlatformMBeanServer();
        ObjectName name = new ObjectName("dev.tsjni:type=Runtime");
        Ledger.eventually(() -> server.isRegistered(name));
        CompletableFuture<?> both = contend();
        print((long) server.getAttribute(name, "WaitingThreads") > 0 && count("heapUsed") > 1 << 20);
        print(((TabularData) server.getAttribute(name, "Handlers")).keySet());
        Threads.RELEASE.countDown();
        both.join();
    }

    static void handlers() {
        TsJni.load("endings");
        long start = System.nanoTime();
        Steps.work(50, false);
        printFailure(() -> Steps.work(0, true));
        Steps.start("everything").join();
        Steps.start("none").exceptionally(failure -> "").join();
        long passed = System.nanoTime() - start;
        print(Steps.run("handlers").replaceAll("\\d{8,}", "N"));
        TsJni.handlerStatistics()
                .forEach((method, counts) -> print(method + " " + counts.get("calls") + " " + counts.get("errors") + " "
                        + (counts.get("nanos") > LONG * 0.9 && counts.get("nanos") < passed)));
    }

    static void flightRecorder() throws IOException {
        TsJni.load("endings");
        Path file = Files.createTempFile("endings", ".jfr");
        try (Recording recording = new Recording()) {
            recording.start();
            CompletableFuture<?> both = contend();
            Threads.RELEASE.countDown();
            both.join();
            recording.dump(file);
        }
        RecordingFile.readAllEvents(file).stream()
                .filter(event ->
                        event.getEventType().getName().startsWith("dev.tsjni.") && event.getLong("time") > LONG)
                .flatMap(event -> event.getStackTrace().getFrames().stream()
                        .filter(frame -> frame.getMethod().getType().getName().equals(Steps.class.getName()))
                        .map(frame -> event.getEventType().getName() + " in "
                                + frame.getMethod().getName()))
                .sorted()
                .forEach(Scenario::print);
        Files.delete(file);
    }
}
