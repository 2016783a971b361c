package hard;

import static hard.Scenario.eventually;
import static hard.Scenario.inThread;
import static hard.Scenario.outcome;
import static hard.Scenario.say;
import static hard.Scenario.survivors;

import dev.tsjni.TsJni;
import java.lang.ref.WeakReference;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.atomic.AtomicReference;

/** Time, memory and errors that nobody catches. */
public final class Limits {
    private static long characters;

    private Limits() {}

    public static void take(String text) {
        characters += text.length();
    }

    public static void drop(Runnable callback) {
        callback.run();
    }

    static BlockingQueue<Throwable> strayErrors() {
        BlockingQueue<Throwable> errors = new LinkedBlockingQueue<>();
        TsJni.setUncaughtErrorHandler(errors::add);
        return errors;
    }

    static void slices() {
        int sum = 0;
        for (int i = 0; i < 200; i++) {
            ByteBuffer buffer = ByteBuffer.allocateDirect(8 << 20).put(7, (byte) 1);
            sum += Integer.parseInt(Natives.run("lastOfSlice", buffer.slice(0, 8)));
        }
        say(sum);
    }

    static void ownTimeout() throws Exception {
        for (String step : List.of("spin", "spinCatching", "spinInJava", "backtrack", "never", "spinBlocking")) {
            say(outcome(() -> Natives.runBriefly(step)));
        }
        Throwable thrown = (Throwable) outcome(() -> Natives.runBriefly("spin"));
        say(thrown.getCause().getClass().getName(), Natives.run("soon"));
        say(Natives.run("call", (Callable<?>)
                () -> outcome(() -> Natives.runBriefly("spin")) + ", and the outer call goes on"));
    }

    /** The limit is likely to strike inside the bridge's own code. */
    static void timeoutInBridge() {
        for (int i = 0; i < 5; i++) {
            outcome(() -> Natives.runBriefly("spinThrowing"));
        }
        say(Natives.run("javaFailure"));
    }

    static void globalTimeout() throws Exception {
        BlockingQueue<Throwable> errors = strayErrors();
        say(
                outcome(() -> Natives.run("spin")),
                outcome(() -> Natives.start("never").get()));
        Natives.run("spinInTimer");
        say(errors.take(), errors.take(), errors.take());
        say(outcome(() -> Natives.run("spinAfterAwait")), errors.take(), Natives.run("soon"));
    }

    static void interrupt() throws Exception {
        Natives.add(0, 0);
        Thread main = Thread.currentThread();
        FutureTask<Object> interrupter = inThread("interrupter", () -> {
            eventually(main::getState, Thread.State.TIMED_WAITING::equals);
            main.interrupt();
            return null;
        });
        say(
                outcome(() -> Natives.run("never")),
                "still interrupted: " + Thread.interrupted(),
                interrupter.get(),
                Natives.run("soon"));
    }

    static void stray() throws Exception {
        BlockingQueue<Throwable> errors = strayErrors();
        for (String step : List.of("throwInTimer", "throwInTick", "throwInMicrotask", "reject")) {
            Natives.run(step);
            Throwable error = errors.take();
            say(error.getMessage() + " " + error.getStackTrace()[0].getFileName());
        }
        say(Natives.run("soon"));
    }

    static void strayLogged() {
        Natives.run("throwInTimer");
        say(Natives.run("soon"));
    }

    static void manyStrings() {
        Natives.run("manyStrings");
        say(characters);
    }

    static void largeObjects() {
        say(Natives.run("largeObjects"));
        for (int i = 0; i < 200; i++) {
            Natives.run("ignore", new StringBuilder(4_000_000));
        }
        say("done");
    }

    private static Object family(int bytes) {
        AtomicReference<Object> child = new AtomicReference<>();
        child.set(List.of(child, new byte[bytes]));
        Natives.run("noteParent", child);
        return child;
    }

    static void entriesInCycles() {
        for (int i = 0; i < 2000; i++) {
            family(200_000);
        }
        say("done");
    }

    static void entriesAmongGarbage() {
        Object child = family(1);
        for (int i = 0; i < 2000; i++) {
            Natives.run("noteParent", new AtomicReference<>(new StringBuilder(200_000)));
        }
        say(Natives.run("parentOf", child));
    }

    static void largeClosures() {
        say(Natives.run("largeClosures"));
    }

    static void idleHandles() throws Exception {
        Object object = new Object();
        WeakReference<Object> weak = new WeakReference<>(object);
        Natives.run("ignore", object);
        object = null;
        System.gc();
        say("alive: " + survivors(List.of(weak), Object::toString));
    }

    static void growWithoutEnd() throws Exception {
        BlockingQueue<Throwable> errors = strayErrors();
        for (String step : List.of("growNumbers", "growObjects", "growNumbers")) {
            say(outcome(() -> Natives.run(step)));
        }
        Natives.run("growInTimer");
        say(errors.take(), Natives.run("soon"));
    }

    static void growOnce() {
        say(outcome(() -> Natives.run("growNumbers")), Natives.run("soon"));
    }

    static void fullJavaHeap() {
        say(Natives.run("fillJavaHeap", new ArrayList<>()), Natives.run("soon"));
    }
}
