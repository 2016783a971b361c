package hard;

import static hard.Scenario.eventually;
import static hard.Scenario.inThread;
import static hard.Scenario.inThreads;
import static hard.Scenario.outcome;
import static hard.Scenario.say;

import dev.tsjni.TsJni;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

final class Threads {
    static final ThreadLocal<String> LOCAL = new ThreadLocal<>();

    private Threads() {}

    static final class Second {
        static {
            System.loadLibrary("hard");
        }

        static native int one();
    }

    static void manyCallers() throws Exception {
        Queue<String> wrong = new ConcurrentLinkedQueue<>();
        inThreads(64, index -> {
            for (long i = 0; i < 2000; i++) {
                long own = index * 1_000_000L + i;
                long result = Natives.count(own);
                if (result != own) {
                    wrong.add(own + " came back as " + result);
                }
            }
        });
        say(wrong, Natives.run("counter"));
    }

    static void firstCall() throws Exception {
        CyclicBarrier start = new CyclicBarrier(16);
        AtomicInteger sum = new AtomicInteger();
        inThreads(16, index -> {
            outcome(start::await);
            sum.addAndGet(index % 4 < 2 ? Natives.add(0, 1) : Second.one());
        });
        say(sum, Natives.run("evaluations"));
    }

    static void callingThread() throws Exception {
        Object monitor = new Object();
        say(inThread("caller", () -> {
                    LOCAL.set("mine");
                    synchronized (monitor) {
                        return Natives.run("threadFacts", LOCAL, monitor);
                    }
                })
                .get());
    }

    static void comeAndGo() throws Exception {
        Natives.add(0, 0);
        long before = TsJni.statistics().get("threads");
        for (int i = 0; i < 300; i++) {
            inThread("brief", () -> Natives.add(1, 1)).get();
        }
        say(eventually(() -> TsJni.statistics().get("threads") - before, more -> more <= 2));
    }

    static void stacks() throws Exception {
        Natives.add(0, 0);
        Runnable overflow = () -> say(
                outcome(() -> Natives.run("recurse")),
                outcome(() -> Natives.recurse(0)),
                outcome(() -> descend(0)),
                Natives.add(1, 2));
        for (Thread thread : new Thread[] {
            new Thread(null, overflow, "small", 256 * 1024), Scenario.virtual(overflow), new Thread(overflow)
        }) {
            thread.start();
            thread.join();
        }
        say(Natives.start("recurseOnLoop").get());
    }

    private static int descend(int depth) {
        return Natives.add(0, 0) + descend(depth + 1);
    }

    static void server() throws Exception {
        int port = Integer.parseInt(Natives.run("serve"));
        Thread.sleep(300);
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
            say(new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8));
        }
    }

    /** The handler of the next call runs before any drain of its own, and nothing wakes the loop. */
    static void leftBehind() {
        for (int kind = 0; kind < 3; kind++) {
            Natives.leave(kind);
            say(Natives.run("counter"));
        }
    }

    static void listenInTimer() throws Exception {
        CountDownLatch listening = new CountDownLatch(1);
        Natives.run("listenInTimer", listening);
        listening.await();
        Thread.sleep(300);
        say(Natives.add(1, 2));
    }

    /** Linux counts each time that a thread goes to sleep, and elsewhere libuv counts its turns. */
    static void idle() throws Exception {
        Natives.run("longTimer");
        String loop = Natives.start("loopThread").get();
        Callable<Long> wakings = () -> {
            long before = sleeps(loop);
            Thread.sleep(300);
            for (int i = 0; i < 1000; i++) {
                Natives.add(i, 1);
            }
            return sleeps(loop) - before;
        };
        say("wakings: " + eventually(wakings, count -> count == 0));
        say(Natives.run("soon"));
    }

    private static long sleeps(String task) throws IOException {
        if (task.isEmpty()) {
            return Long.parseLong(Natives.run("loopTurns"));
        }
        try (Stream<String> lines = Files.lines(Path.of("/proc", task, "status"))) {
            return lines.filter(line -> line.contains("ctxt_switches"))
                    .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                    .sum();
        }
    }

    static void busyCallers() throws Exception {
        AtomicBoolean done = new AtomicBoolean();
        for (int i = 0; i < 8; i++) {
            inThread("busy", () -> {
                while (!done.get()) {
                    Natives.add(1, 1);
                }
                return null;
            });
        }
        say(Natives.start("hundredTimers").get());
        Natives.run("spinLoop");
        say(Natives.add(20, 22));
        done.set(true);
    }

    static void blockedAfterAwait() throws Exception {
        CountDownLatch entered = new CountDownLatch(1);
        CountDownLatch open = new CountDownLatch(1);
        FutureTask<Object> blocked = inThread("blocked", () -> Natives.run("blockAfterAwait", entered, open));
        entered.await();
        say(Natives.run("soon"));
        open.countDown();
        say(blocked.get());
    }

    static void output() {
        for (int i = 0; i < 2000; i++) {
            System.out.print("j" + i + " ");
            Natives.run("print", i);
        }
        Natives.run("printMuch");
        say("end");
    }
}
