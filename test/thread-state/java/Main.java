import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;

/** Runs each probe on many threads that come and go, and prints each different result. */
public final class Main {
    private Main() {}

    static native String probe(String name);

    @SuppressWarnings("restricted")
    public static void main(String[] arguments) throws InterruptedException {
        // The thread that loads the addons ends before they are used.
        Thread loader = new Thread(() -> System.loadLibrary("probes"));
        loader.start();
        loader.join();
        check();
    }

    public static void check() throws InterruptedException {
        Set<String> results = new ConcurrentSkipListSet<>();
        results.add("trust " + probe("trust"));
        for (int round = 0; round < 10; round++) {
            List<Thread> threads = new ArrayList<>();
            for (String name : List.of("swc", "canvas", "hash", "counter", "trust")) {
                threads.add(new Thread(() -> results.add(name + " " + probe(name))));
            }
            threads.forEach(Thread::start);
            for (Thread thread : threads) {
                thread.join();
            }
        }
        results.forEach(System.out::println);
    }
}
