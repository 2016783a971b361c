package dev.tsjni.bridge.async;

import dev.tsjni.bridge.background.Background;
import dev.tsjni.bridge.background.Insist;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.LongConsumer;

/** The calls that one isolate's TypeScript has prepared. Each is known by a number above zero. */
final class Jobs {
    private final Queue<Job> finished = new ConcurrentLinkedQueue<>();
    private final AtomicBoolean tellerComing = new AtomicBoolean();
    private final Runnable done;

    /** {@code done} asks for {@link #nextFinished}. */
    Jobs(Runnable done) {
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

    /** One that {@code queues} is the application's own, and waits for its executor or for the bound on threads. */
    static void start(Jobs jobs, LongConsumer runner, long number, boolean queues) {
        Executor executor = queues ? JobThreads.executorOf(runner.getClass().getClassLoader()) : null;
        Job job = jobs.new Job(runner, number, executor, queues && executor == null);
        if (job.isCounted) {
            JobThreads.run(job);
        } else {
            Background.run(job);
        }
    }

    private final class Job implements Background.Refusable {
        private final Object context = Contexts.capture();
        private final LongConsumer runner;
        private final long number;
        private final Executor executor;
        private final boolean isCounted;
        /** What has kept it from running. */
        private Throwable failure;

        Job(LongConsumer runner, long number, Executor executor, boolean isCounted) {
            this.runner = runner;
            this.number = number;
            this.executor = executor;
            this.isCounted = isCounted;
        }

        /** An executor may block, or run the task on the spot, so it is called from here and not under the lock. */
        @Override
        public void run() {
            String name = Thread.currentThread().getName();
            Throwable thrown = inContext(executor != null);
            Background.clean(name);
            if (executor == null || thrown != null) {
                refuse(thrown);
            }
        }

        private void runOnExecutor() {
            finish(inContext(false));
            Insist.on((jobs, none) -> Background.run(jobs::tell), Jobs.this, null);
        }

        @Override
        public void refuse(Throwable reason) {
            finish(reason);
            tell();
        }

        /** Gives what was thrown. */
        private Throwable inContext(boolean handsOver) {
            try {
                Object scope = Contexts.restore(context);
                try {
                    if (handsOver) {
                        executor.execute(this::runOnExecutor);
                    } else {
                        Jobs.run(runner, number);
                    }
                } finally {
                    Contexts.leave(scope);
                }
                return null;
            } catch (Throwable e) {
                return e;
            }
        }

        private void finish(Throwable thrown) {
            failure = thrown;
            Insist.on(Queue::add, finished, this);
            if (isCounted) {
                JobThreads.ended();
            }
        }
    }

    /** Handing the lock over costs more than most jobs, so one thread waits for it and tells of all that end meanwhile. */
    private void tell() {
        if (tellerComing.compareAndSet(false, true)) {
            try {
                Background.notifyRuntime(done);
            } finally {
                tellerComing.set(false);
            }
        }
    }

    /** Forgets {@code seen}, and gives the next: negated if it has a {@link #failure}, and zero if there is none. */
    long nextFinished(long seen) {
        tellerComing.set(false);
        if (seen != 0) {
            finished.poll();
        }
        Job job = finished.peek();
        return job == null ? 0 : job.failure == null ? job.number : -job.number;
    }

    Throwable failure() {
        return finished.element().failure;
    }
}
