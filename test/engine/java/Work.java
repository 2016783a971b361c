import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;

/** Takes the number of seeds, a folder of libraries to load first, and the kinds of work. */
public final class Work {
    private Work() {}

    static native CompletableFuture<String> resultOf(String kind, int seed);

    static native String version();

    /** Each seed has a new thread, and so do the first calls of each. */
    public static void main(String[] args) throws Exception {
        // A thread that is older than the engine has no place for its variables yet.
        CompletableFuture<Void> loaded = new CompletableFuture<>();
        List<FutureTask<String>> results = new ArrayList<>();
        int seeds = Integer.parseInt(args[0]);
        for (int seed = 0; seed < seeds; seed++) {
            if (seed == seeds / 2) {
                loadOthers(new File(args[1]));
                System.loadLibrary("work");
                loaded.complete(null);
            }
            int own = seed;
            results.add(new FutureTask<>(() -> {
                loaded.join();
                return String.join(
                        "\n",
                        Arrays.stream(args)
                                .skip(2)
                                .map(kind -> resultOf(kind, own).join())
                                .toList());
            }));
            new Thread(results.get(seed)).start();
        }
        System.out.println(version());
        for (FutureTask<String> result : results) {
            System.out.println(result.get());
        }
    }

    private static void loadOthers(File folder) {
        File[] files = folder.listFiles();
        Arrays.sort(files);
        for (File file : files) {
            try {
                System.load(file.toString());
            } catch (UnsatisfiedLinkError e) {
                System.err.println(e.getMessage());
            }
        }
    }
}
