package hard;

import static hard.Scenario.inThread;
import static hard.Scenario.outcome;
import static hard.Scenario.say;

import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.concurrent.locks.ReentrantLock;

final class Deadlocks {
    private static final CountDownLatch HOLDING = new CountDownLatch(1);
    private static final CountDownLatch READY = new CountDownLatch(1);

    private Deadlocks() {}

    /** Runs Java code while TypeScript holds the lock. */
    private static void underLock(Callable<?> body) {
        say(outcome(() -> Natives.run("call", body)), Natives.add(1, 1));
    }

    private static Object callWhenHeld() {
        READY.countDown();
        return outcome(() -> {
            HOLDING.await();
            return Natives.add(1, 1);
        });
    }

    private static void whenReady() throws InterruptedException {
        READY.await();
        HOLDING.countDown();
    }

    /** Another thread is always about to act, so only a proof can end the wait. */
    private static void keepBusy() {
        inThread("sleeper", () -> {
            Thread.sleep(Long.MAX_VALUE);
            return null;
        });
    }

    static void join() {
        keepBusy();
        say(Natives.run("joinThread"));
    }

    static void monitor() throws Exception {
        keepBusy();
        Natives.add(0, 0);
        StringBuffer shared = new StringBuffer();
        FutureTask<Object> other = inThread("other", () -> {
            synchronized (shared) {
                return callWhenHeld();
            }
        });
        underLock(() -> {
            whenReady();
            return shared.append("free");
        });
        say(other.get());
    }

    static void chain() throws Exception {
        keepBusy();
        Natives.add(0, 0);
        ReentrantLock lock = new ReentrantLock();
        FutureTask<Object> other = inThread("other", () -> {
            lock.lock();
            Object result = callWhenHeld();
            lock.unlock();
            return result;
        });
        underLock(() -> {
            whenReady();
            return inThread("middle", () -> {
                        lock.lock();
                        return "free";
                    })
                    .get();
        });
        say(other.get());
    }

    static void future() {
        underLock(() -> CompletableFuture.supplyAsync(
                        () -> outcome(() -> Natives.add(1, 1)), task -> new Thread(task, "other").start())
                .join());
    }

    static void futureWhileBusy() {
        keepBusy();
        future();
    }

    static final class Slow {
        static final Object RESULT = callWhenHeld();
    }

    static void initialiser() throws Exception {
        keepBusy();
        Natives.add(0, 0);
        inThread("other", () -> Slow.RESULT);
        underLock(() -> {
            whenReady();
            return Slow.RESULT;
        });
    }

    static void promiseOfJoinedThread() {
        keepBusy();
        say(Natives.run("joinAwaitingThread", (Callable<?>) () -> Natives.run("soon")));
    }

    static void slow() throws Exception {
        Natives.add(0, 0);
        FutureTask<Object> other = inThread("other", Deadlocks::callWhenHeld);
        underLock(() -> {
            whenReady();
            Thread.sleep(1000);
            return CompletableFuture.supplyAsync(() -> {
                        LockSupport.parkNanos(3_000_000_000L);
                        return "slow";
                    })
                    .join();
        });
        say(other.get());
    }

    static void interruptedWaiter() throws Exception {
        underLock(() -> inThread("other", () -> {
                    Thread.currentThread().interrupt();
                    return outcome(() -> Natives.add(1, 1)) + " Still interrupted: " + Thread.interrupted();
                })
                .get(1, TimeUnit.MINUTES));
    }
}
