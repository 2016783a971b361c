import java.nio.file.Files;
import java.nio.file.Path;

/** The test steers this by creating the files {@code load}, {@code call} and {@code stop}. */
public final class Main {
    private Main() {}

    public static native int total(int price, int count);

    public static native int countPrimes(int limit);

    public static native String profilePrimes(int limit);

    public static void main(String[] args) throws InterruptedException {
        if (args.length > 0) {
            System.loadLibrary("debugged");
            System.out.println(profilePrimes(1_000_000));
            return;
        }
        System.out.println("started");
        while (!Files.exists(Path.of("load"))) {
            Thread.sleep(10);
        }
        System.loadLibrary("debugged");
        System.out.println("loaded");
        while (!Files.exists(Path.of("stop"))) {
            if (Path.of("call").toFile().delete()) {
                System.out.println("total " + total(7, 6));
                System.out.println("primes " + countPrimes(1_000_000));
            }
            Thread.sleep(10);
        }
    }
}
