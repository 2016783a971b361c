package hard;

import static hard.Scenario.outcome;
import static hard.Scenario.say;

import dev.tsjni.TsJni;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Flow;
import java.util.concurrent.FutureTask;

/** What Java code finds of a request's thread locals when TypeScript calls it after an await. */
public final class Locals {
    public static final ThreadLocal<String> USER = new ThreadLocal<>();
    private static final ThreadLocal<String> TENANT = new InheritableThreadLocal<>();
    /** A ScopedValue, where the JDK has those. */
    private static final Object SCOPED =
            Runtime.version().feature() < 25 ? null : reflect("java.lang.ScopedValue", null, "newInstance");

    private Locals() {}

    private static native Flow.Publisher<String> seenEachTime();

    private static native List<String> itemsOf(Flow.Publisher<String> publisher);

    public static String seen() {
        boolean bound = SCOPED != null && (Boolean) reflect("java.lang.ScopedValue", SCOPED, "isBound");
        return USER.get() + (TENANT.get() == null ? "" : " of " + TENANT.get()) + (bound ? ", bound" : "");
    }

    /** Java 17, for which this is compiled, has no ScopedValue. */
    private static Object reflect(String className, Object receiver, String name, Object... arguments) {
        try {
            for (var method : Class.forName(className).getMethods()) {
                if (method.getName().equals(name) && method.getParameterCount() == arguments.length) {
                    return method.invoke(receiver, arguments);
                }
            }
            throw new NoSuchMethodException(name);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Runs a request on a thread of its own. */
    private static <T> T as(String user, Callable<T> request) throws Exception {
        FutureTask<T> task = new FutureTask<>(() -> {
            USER.set(user);
            return request.call();
        });
        Scenario.virtual(task).start();
        return task.get();
    }

    /** Bob's request makes Alice's ready, so hers goes on on his thread. Gives what each of them saw. */
    private static List<String> resolvedByAnother() throws Exception {
        CompletableFuture<String> alice = as("alice", () -> Natives.start("localsWhenResolved", "key"));
        List<String> seen = new ArrayList<>();
        Runnable resolve = () -> {
            String before = seen();
            Natives.run("resolve", "key");
            seen.add(seen().equals(before) ? "unchanged" : seen());
        };
        as("bob", () -> {
            TENANT.set("acme");
            if (SCOPED == null) {
                resolve.run();
            } else {
                Object binding = reflect("java.lang.ScopedValue", null, "where", SCOPED, "bob");
                reflect("java.lang.ScopedValue$Carrier", binding, "run", resolve);
            }
            return null;
        });
        return List.of(alice.get(), seen.get(0));
    }

    static void withoutHooks() throws Exception {
        Natives.add(0, 0);
        say(resolvedByAnother());
        say(as("alice", () -> Natives.run("localsLater", "await")));
        as("alice", () -> Natives.run("leaveLocal", "alice"));
        say(as("bob", () -> Natives.run("localsLater", "timer")));
    }

    static void withHooks() throws Exception {
        Natives.add(0, 0);
        TsJni.builder().propagate(USER).load("hard");
        say(resolvedByAnother());
        for (String way : Contexts.WAYS) {
            say(as(way, () -> Natives.run("localsLater", way) + " " + Natives.run("localsInBackground", way)));
        }
        CompletableFuture<Object> future = new CompletableFuture<>();
        CompletableFuture<String> waiting = as("alice", () -> Natives.start("localsAfterFuture", future));
        as("bob", () -> future.complete(null));
        say(waiting.get(), itemsOf(as("carol", Locals::seenEachTime)), Natives.run("localsLater", "timer"));
    }

    static void failingHooks() throws Exception {
        var errors = Limits.strayErrors();
        Natives.add(0, 0);
        TsJni.builder()
                .propagate(() -> failIn("capture", USER.get()), user -> {
                    failIn("restore", user);
                    return () -> failIn("close", user);
                })
                .load("hard");
        for (String step : List.of("capture", "restore")) {
            say(as(step, () -> outcome(() -> Natives.run("localsLater", "now"))));
            say(as(step, () -> outcome(() -> Natives.run("localsInBackground", "now"))));
        }
        say(as("close", () -> Natives.run("localsInBackground", "now")), errors.take());
        TsJni.builder().propagate(USER).load("hard");
        say(as("capture", () -> Natives.run("localsLater", "timer")));
    }

    private static String failIn(String step, String user) {
        if (step.equals(user)) {
            throw new IllegalArgumentException(step);
        }
        return user;
    }
}
