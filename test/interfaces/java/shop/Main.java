package shop;

import dev.tsjni.TsJni;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import shop.Pricing.Line;

public final class Main {
    private static final List<Line> LINES = List.of(new Line("tea", 250), new Line("cup", 100));

    private Main() {}

    private static void show(String name, Callable<Object> step) {
        try {
            System.out.println(name + ": " + step.call());
        } catch (Exception e) {
            System.out.println(name + ": " + e.getClass().getSimpleName() + " " + e.getMessage());
        }
    }

    private static void inOneIsolate() {
        List<String> log = new ArrayList<>();
        Pricing pricing = TsJni.create(Pricing.class, 2, log);
        show(
                "own state",
                () -> pricing.total(LINES) + " "
                        + TsJni.create(Pricing.class, 3, log).total(LINES));
        show("default overload", () -> pricing.total(LINES.get(0)));
        show("default methods", () -> pricing.label(LINES));
        show("generics", () -> pricing.andThen(Long::toHexString).apply(LINES));
        show("future", () -> pricing.cheapest(LINES).get());
        show("peer", () -> pricing.doubled().total(LINES));
        show("object", () -> pricing + ", equals itself: " + pricing.equals(pricing));
        show("time limit", () -> {
            pricing.spin();
            return null;
        });
        pricing.close();
        pricing.close();
        show("closed", () -> pricing.total(LINES));
        show("log", () -> log);
        show("constructor", () -> TsJni.create(Pricing.class, -1, log));
        show(
                "arguments",
                () -> TsJni.create(Supplier.class, LINES, 5L, null, "a").get());
        show("no interface", () -> TsJni.create(String.class));
        show("not implemented", () -> TsJni.create(Runnable.class));
    }

    /** Only calls that hold two different locks at once can pass the barrier. */
    private static void inWorkers() throws Exception {
        while (TsJni.statistics().get("workers") < 2) {
            Thread.sleep(20);
        }
        Semaphore closed = new Semaphore(0);
        Meter meter = TsJni.create(Meter.class, "m", closed);
        CyclicBarrier together = new CyclicBarrier(2);
        Callable<String> call = () -> meter.isolate(() -> together.await(60, TimeUnit.SECONDS));
        ExecutorService threads = Executors.newFixedThreadPool(2);
        TreeSet<String> isolates = new TreeSet<>();
        for (Future<String> each : threads.invokeAll(Collections.nCopies(2, call))) {
            isolates.add(each.get());
        }
        meter.close();
        show("isolates", () -> isolates);
        show(
                "instances closed",
                () -> (closed.tryAcquire(2, 60, TimeUnit.SECONDS) ? 2 : 0) + closed.availablePermits());
        // Each thread goes back to the isolate that it had.
        for (Future<String> each : threads.invokeAll(Collections.nCopies(2, call))) {
            show("later", each::get);
        }
        threads.shutdown();
    }

    public static void main(String[] arguments) throws Exception {
        TsJni.load("shop");
        if (arguments.length > 0) {
            inWorkers();
        } else {
            inOneIsolate();
        }
    }
}
