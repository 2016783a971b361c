package hard;

import java.lang.ref.WeakReference;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.Predicate;

/** Runs the static method that its argument names, such as Threads.manyCallers. Tests read what that prints. */
public final class Scenario {
    private Scenario() {}

    public static void main(String[] arguments) throws Throwable {
        String[] name = arguments[0].split("\\.");
        try {
            Class.forName("hard." + name[0]).getDeclaredMethod(name[1]).invoke(null);
        } catch (InvocationTargetException e) {
            throw e.getCause();
        }
    }

    static void say(Object... values) {
        for (Object value : values) {
            System.out.println(value);
        }
    }

    /** The result, or else what was thrown. */
    static Object outcome(Callable<?> call) {
        try {
            return call.call();
        } catch (Throwable e) {
            return e;
        }
    }

    /** On JDK 17, which has none, a virtual thread is a platform thread. */
    static Thread virtual(Runnable task) throws ReflectiveOperationException {
        if (Runtime.version().feature() < 21) {
            return new Thread(task);
        }
        Object builder = Thread.class.getMethod("ofVirtual").invoke(null);
        return (Thread) Class.forName("java.lang.Thread$Builder")
                .getMethod("unstarted", Runnable.class)
                .invoke(builder, task);
    }

    /** Every second thread is virtual. */
    static void inThreads(int count, IntConsumer body) throws Exception {
        List<FutureTask<?>> tasks = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int index = i;
            FutureTask<?> task = new FutureTask<>(() -> body.accept(index), null);
            tasks.add(task);
            (i % 2 == 0 ? new Thread(task) : virtual(task)).start();
        }
        for (FutureTask<?> task : tasks) {
            task.get();
        }
    }

    static FutureTask<Object> inThread(String name, Callable<?> call) {
        FutureTask<Object> task = new FutureTask<>(() -> outcome(call));
        Thread thread = new Thread(task, name);
        thread.setDaemon(true);
        thread.start();
        return task;
    }

    /** Reads a value until it is as wanted, and gives the last. It gives up after ten seconds or more. */
    static <T> T eventually(Callable<T> read, Predicate<T> isWanted) throws Exception {
        T value = read.call();
        for (int tries = 1; tries < 500 && !isWanted.test(value); tries++) {
            Thread.sleep(20);
            value = read.call();
        }
        return value;
    }

    /** Describes those of the objects that collections leave alive. */
    static <T> List<String> survivors(List<WeakReference<T>> references, Function<T, String> nameOf) throws Exception {
        Callable<List<String>> alive = () -> {
            System.gc();
            return references.stream()
                    .map(WeakReference::get)
                    .filter(Objects::nonNull)
                    .map(nameOf)
                    .toList();
        };
        return eventually(alive, List::isEmpty);
    }
}
