package hard;

import static hard.Scenario.eventually;
import static hard.Scenario.inThread;
import static hard.Scenario.outcome;
import static hard.Scenario.say;

import dev.tsjni.TsJni;
import java.lang.management.ManagementFactory;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import javax.management.MBeanServer;
import javax.management.ObjectName;

final class Diagnosis {
    private Diagnosis() {}

    static void counts() throws Exception {
        Natives.add(0, 0);
        Map<String, Long> before = TsJni.statistics();
        Natives.run("holdHandles");
        Map<String, Long> after = TsJni.statistics();
        say(after.keySet(), after.get("handles") - before.get("handles"), Natives.run("statisticNames"));
        MBeanServer server = ManagementFactory.getPlatformMBeanServer();
        ObjectName name = new ObjectName("dev.tsjni:type=Runtime");
        eventually(() -> server.isRegistered(name), Boolean::booleanValue);
        say(after.get("callsFromJava"), (Long) server.getAttribute(name, "CallsFromJava"));
    }

    static void dump() throws Exception {
        CountDownLatch spinning = new CountDownLatch(1);
        inThread("runaway", () -> Natives.run("spin", spinning));
        spinning.await();
        inThread("waiter", () -> Natives.add(1, 1));
        say(eventually(
                TsJni::dump,
                dump -> dump.contains("waiting for TypeScript") && dump.contains("RUNNABLE\n    at spin")));
        Runtime.getRuntime().halt(0);
    }

    static void dumpInJava() throws Exception {
        CountDownLatch entered = new CountDownLatch(1);
        inThread("sleeper", () -> Natives.run("sleepInJava", entered));
        entered.await();
        say(eventually(TsJni::dump, dump -> dump.contains("Thread.sleep")));
        Runtime.getRuntime().halt(0);
    }

    static void misuse() {
        say(outcome(() -> Natives.run("useReleased")));
        Natives.run("holdHandles");
        Natives.run("subclass");
        synchronized (Diagnosis.class) {
            Natives.add(1, 1);
        }
        Natives.run("waitUnderLock");
    }

    static void add() {
        say(outcome(() -> Natives.add(1, 1)));
    }

    static void console() {
        Natives.run("print", 1);
    }

    static void facts() {
        say(Natives.run("facts"));
    }
}
