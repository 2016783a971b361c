import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.GZIPInputStream;

public final class Main {
    private static final long GIGABYTE = 1L << 30;
    private static final OutOfStock SHARED = new OutOfStock("none");

    private Main() {}

    public static final class OutOfStock extends RuntimeException {
        private static final long serialVersionUID = 1L;

        public OutOfStock(String message) {
            super(message);
        }
    }

    /** The test deletes its class file. */
    public static final class Absent {}

    public static class Client {
        public int count = 1;
        public Absent last;

        public Client() {}

        public Client(Absent absent) {}

        native String ask();

        public String status() {
            return "up";
        }

        public Absent extra() {
            return null;
        }

        public List<Absent> extras() {
            return List.of();
        }
    }

    public static final class Report {
        public String getStatus() {
            return "up";
        }

        public void send(Absent absent) {}
    }

    static native String caughtByFirst();

    static native String caughtBySecond();

    static native String caughtLaterByFirst();

    static native String caughtLaterBySecond();

    static native String typesInFirst(long id);

    static native String typesInSecond(long id);

    static native void fail();

    static native void freeze();

    static native int add(int left, int right);

    static native CompletableFuture<Void> gzip(InputStream from, OutputStream to);

    public static void outOfStock() {
        throw SHARED;
    }

    public static String classOf(Object value) {
        return value.getClass().getSimpleName();
    }

    public static void main(String[] steps) throws Exception {
        System.loadLibrary("first");
        System.loadLibrary("second");
        for (String step : steps) {
            System.out.println(
                    switch (step) {
                        case "mappings" ->
                            caughtByFirst() + " " + caughtLaterByFirst() + ", " + caughtBySecond() + " "
                                    + caughtLaterBySecond();
                        case "settings" -> typesInFirst(1) + ", " + typesInSecond(1);
                        case "serialisation" -> serialised();
                        case "absent" -> new Client().ask();
                        case "frozen" -> {
                            freeze();
                            yield caughtByFirst() + " " + failure().getMessage();
                        }
                        default -> gigabyte();
                    });
        }
    }

    private static RuntimeException failure() {
        try {
            fail();
        } catch (RuntimeException e) {
            return e;
        }
        throw new AssertionError("Nothing was thrown.");
    }

    private static String serialised() throws IOException, ClassNotFoundException {
        RuntimeException original = failure();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(original);
        }
        Throwable copy = (Throwable) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
        if (!Arrays.equals(copy.getStackTrace(), original.getStackTrace())) {
            return "The trace " + Arrays.toString(original.getStackTrace()) + " became "
                    + Arrays.toString(copy.getStackTrace());
        }
        return copy.getMessage() + " " + copy.getCause().getMessage() + " with the same trace";
    }

    /** Each chunk has a byte of its own, so one that is lost, repeated or late changes the checksum. */
    private static final class Chunks extends InputStream {
        volatile long given;

        @Override
        public int read() {
            throw new UnsupportedOperationException();
        }

        @Override
        public int read(byte[] into, int offset, int length) {
            int count = (int) Math.min(length, GIGABYTE - given);
            Arrays.fill(into, offset, offset + count, (byte) (given / length % 251));
            given += count;
            return count == 0 ? -1 : count;
        }
    }

    private static String gigabyte() throws Exception {
        Chunks chunks = new Chunks();
        CheckedInputStream source = new CheckedInputStream(chunks, new CRC32());
        Pipe pipe = Pipe.open();
        CompletableFuture<Void> done = gzip(source, Channels.newOutputStream(pipe.sink()));
        CheckedInputStream unpacked =
                new CheckedInputStream(new GZIPInputStream(Channels.newInputStream(pipe.source())), new CRC32());
        long total = 0;
        int callsMeanwhile = 0;
        byte[] buffer = new byte[1 << 20];
        for (int count; (count = unpacked.readNBytes(buffer, 0, buffer.length)) > 0; total += count) {
            callsMeanwhile = chunks.given < GIGABYTE ? add(callsMeanwhile, 1) : callsMeanwhile;
        }
        done.get();
        return total + "\n" + source.getChecksum().getValue() + "\n"
                + unpacked.getChecksum().getValue() + "\n" + callsMeanwhile;
    }
}
