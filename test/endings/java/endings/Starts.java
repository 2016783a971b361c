package endings;

import java.io.File;
import java.net.InetAddress;
import java.nio.channels.Selector;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.locks.LockSupport;
import java.util.zip.Deflater;

/** Takes a seed. Loads the library beside threads that are the first to use native parts of the JDK, or load it too. */
public final class Starts {
    private static final List<Callable<?>> USES = List.of(
            () -> Path.of("x"),
            () -> new Deflater().finished(),
            InetAddress::getLoopbackAddress,
            () -> Selector.open().wakeup(),
            () -> java.lang.management.ManagementFactory.getRuntimeMXBean().getUptime(),
            () -> Object.class.getResource("Object.class").openStream().read(),
            () -> new ProcessBuilder(new File("no such program").getAbsolutePath()).start(),
            () -> ProcessHandle.current().pid(),
            () -> new java.security.SecureRandom().nextInt(),
            () -> java.time.ZoneId.systemDefault(),
            () -> java.util.logging.Logger.getLogger("other"),
            () -> Class.forName("java.util.prefs.Preferences"),
            Starts::loadAndCall);

    private Starts() {}

    @SuppressWarnings("restricted")
    private static String loadAndCall() {
        System.loadLibrary("endings");
        return Steps.run("signalAfterAwait");
    }

    public static void main(String[] arguments) throws InterruptedException {
        Random random = new Random(Long.parseLong(arguments[0]) * 7919);
        List<Thread> threads = new ArrayList<>();
        for (Callable<?> use : USES) {
            // From just before the load until well into it, and most often at its start.
            long delay = (long) Math.pow(10, 5 + 3.3 * random.nextDouble());
            threads.add(new Thread(() -> {
                LockSupport.parkNanos(delay);
                try {
                    use.call();
                } catch (java.io.IOException expected) {
                    return;
                } catch (Exception e) {
                    throw new IllegalStateException(e);
                }
            }));
        }
        threads.forEach(Thread::start);
        System.out.println(loadAndCall());
        for (Thread thread : threads) {
            thread.join();
        }
    }
}
