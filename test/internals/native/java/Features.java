import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.TimeZone;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** Prints a line for each feature that has a fast path or rests on an internal. */
public final class Features {
    private Features() {}

    static native double mix(int a, long b, double c, boolean d);

    static native String shout(String text);

    static native String describe(Object value);

    static native int later(int value);

    static native byte[] bump(byte[] bytes);

    static native String fill(ByteBuffer buffer);

    static native String callJava();

    static native String order();

    static native String useSystem();

    static native void fail();

    public static void main(String[] arguments) throws Exception {
        TimeZone.setDefault(TimeZone.getTimeZone("Asia/Tokyo"));
        for (int attempt = 0; attempt < 2; attempt++) {
            try {
                System.loadLibrary("features");
                show();
                return;
            } catch (UnsatisfiedLinkError e) {
                System.out.println("refused: " + e.getMessage().replace('\n', ' '));
            }
        }
    }

    private static void show() throws Exception {
        System.out.println("scalars " + mix(-1, 1L << 40, 0.5, true));
        for (String unit : List.of("é", "ж")) {
            String text = shout(unit.repeat(1000));
            System.out.println("text " + (int) text.charAt(999) + " " + text.equals(unit.repeat(1000) + "!"));
        }
        List<Object> boxes = List.of((byte) -1, true, 'c', (short) 2, 3, 4L, 0.5f, 1.5);
        System.out.println("boxes " + boxes.stream().map(Features::describe).toList() + " " + later(41));
        for (int size : new int[] {3, 100_000, 100_000}) {
            byte[] bytes = new byte[size];
            System.out.println("bytes " + (bump(bytes) == bytes) + " " + bytes[size - 1]);
        }
        showBuffers();
        for (int round = 0; round < 3; round++) {
            System.out.println("java " + callJava());
        }
        System.out.println("order " + order());
        System.out.println("system " + useSystem());
        for (int round = 0; round < 2; round++) {
            try {
                fail();
            } catch (RuntimeException e) {
                boolean hasCaller = Arrays.toString(e.getStackTrace()).contains("Features.main");
                System.out.println("thrown " + hasCaller);
            }
        }
        ExecutorService pool = Runtime.version().feature() < 21
                ? Executors.newCachedThreadPool()
                : (ExecutorService) Executors.class
                        .getMethod("newVirtualThreadPerTaskExecutor")
                        .invoke(null);
        System.out.println("threads " + pool.submit(() -> later(1)).get());
        pool.shutdown();
    }

    private static void showBuffers() {
        ByteBuffer whole = ByteBuffer.allocateDirect(6);
        System.out.println("buffer " + fill(whole.slice(1, 4).position(1).limit(3)));
        System.out.println("buffer " + fill(whole.duplicate().position(5)));
        System.out.println("buffer " + fill(whole.asReadOnlyBuffer()));
        byte[] bytes = new byte[6];
        whole.get(bytes);
        System.out.println("buffer " + Arrays.toString(bytes));
    }
}
