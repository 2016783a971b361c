package dev.tsjni.bridge.async;

import dev.tsjni.bridge.background.Background;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.function.LongConsumer;

/** The calls that one isolate's TypeScript has prepared. Each is known by a number that is not zero. */
final class Jobs {
    private final Queue<Long> finished = new ConcurrentLinkedQueue<>();
    private final AtomicBoolean tellerComing = new AtomicBoolean();
    private final BiConsumer<Long, Throwable> done;

    /** {@code done} is given a job and what a hook threw to keep it from running, or else asks for {@link #nextFinished}. */
    Jobs(BiConsumer<Long, Throwable> done) {
        this.done = done;
    }

    /** Makes the call as the application's own code would. */
    static void run(LongConsumer runner, long job) {
        Thread thread = Thread.currentThread();
        boolean applicationChose =
                thread.getContextClassLoader() != null && !thread.getName().startsWith("tsjni-");
        ClassLoader loader = applicationChose
                ? thread.getContextClassLoader()
                : runner.getClass().getClassLoader();
        Background.withContextLoader(loader, () -> runner.accept(job));
    }

    static void start(Jobs jobs, LongConsumer runner, long job) {
        Object context = Contexts.capture();
        Background.run(() -> {
            Throwable failure = runIn(context, runner, job);
            Thread.interrupted();
            if (failure == null) {
                jobs.finished.add(job);
                jobs.tell();
            } else {
                Background.notifyRuntime(() -> jobs.done.accept(job, failure));
            }
        });
    }

    private static Throwable runIn(Object context, LongConsumer runner, long job) {
        Object scope;
        try {
            scope = Contexts.restore(context);
        } catch (Exception | Error e) {
            return e;
        }
        run(runner, job);
        Contexts.leave(scope);
        return null;
    }

    /** Handing the lock over costs more than most jobs, so one thread waits for it and tells of all that end meanwhile. */
    private void tell() {
        if (tellerComing.compareAndSet(false, true)) {
            try {
                Background.notifyRuntime(() -> done.accept(0L, null));
            } finally {
                tellerComing.set(false);
            }
        }
    }

    /** Zero if there is none. */
    long nextFinished() {
        tellerComing.set(false);
        Long job = finished.poll();
        return job == null ? 0 : job;
    }
}
