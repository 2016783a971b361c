package dev.tsjni.benchmarks;

import static dev.tsjni.benchmarks.Measured.LOOP;
import static dev.tsjni.benchmarks.Measured.checked;

import dev.tsjni.benchmarks.peers.Paths;
import dev.tsjni.benchmarks.peers.Scripts;
import dev.tsjni.benchmarks.peers.Sidecar;
import dev.tsjni.benchmarks.peers.Tsjni.Person;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ExecutionException;

/** A path that a service takes. {@link Turns} runs each, and scripts/bench/words.ts names them. */
abstract class ServicePath implements AutoCloseable {
    /** For work in TypeScript that is too slow for {@link Measured#LOOP}. */
    static final int SHORT_LOOP = 200;

    /** Reading the clock must not count beside the fastest path. */
    private static final long NANOS_PER_LOOK = 200_000;

    /** How many one call of {@link #work} does. */
    private final int operations;

    ServicePath() {
        this(1);
    }

    ServicePath(int operations) {
        this.operations = operations;
    }

    abstract Object work() throws Exception;

    /** Works for so long, and gives the nanoseconds that an operation took. */
    double measure(long nanos) throws Exception {
        long start = System.nanoTime();
        long calls = 0;
        long elapsed = 0;
        while (elapsed < nanos) {
            long batch = 1 + NANOS_PER_LOOK * calls / (elapsed + 1);
            for (long i = 0; i < batch; i++) {
                work();
            }
            calls += batch;
            elapsed = System.nanoTime() - start;
        }
        return (double) elapsed / calls / operations;
    }

    @Override
    public void close() {}

    static class HandlerThrows extends ServicePath {
        @Override
        Object work() {
            try {
                Paths.fail(7);
            } catch (RuntimeException e) {
                return checked("No 7", e.getMessage());
            }
            throw new AssertionError("The call did not throw.");
        }
    }

    static class JavaThrows extends ServicePath {
        JavaThrows() {
            super(SHORT_LOOP);
        }

        @Override
        Object work() {
            return checked(SHORT_LOOP, Paths.catchFromJava(SHORT_LOOP));
        }
    }

    static class TwoByteString extends ServicePath {
        private final String text = "\u0416".repeat(65_535) + "\u042f";
        private final String tail = text.substring(1);

        @Override
        Object work() {
            return checked(tail, Paths.tail(text));
        }
    }

    static class OneRecord extends ServicePath {
        private final List<Person> people = RecordsBenchmark.people(1, 0.5);
        private final List<Person> raised = RecordsBenchmark.people(1, 1.5);

        @Override
        Object work() {
            return checked(raised, Paths.raise(people));
        }
    }

    static class FewBytes extends ServicePath {
        private final byte[] bytes = sevens(64);

        @Override
        Object work() {
            return copied(bytes);
        }
    }

    static class ManyBytes extends ServicePath {
        private final byte[] bytes = sevens(1 << 20);

        @Override
        Object work() {
            return copied(bytes);
        }
    }

    static byte[] sevens(int size) {
        byte[] bytes = new byte[size];
        Arrays.fill(bytes, (byte) 7);
        return bytes;
    }

    static byte[] copied(byte[] bytes) {
        byte[] copy = Paths.copyOf(bytes);
        checked(7, copy == bytes ? 0 : copy[bytes.length - 1]);
        return copy;
    }

    static class NewPeer extends ServicePath {
        @Override
        Object work() {
            return checked(1, new Paths.Counter().next());
        }
    }

    static class NewObject extends ServicePath {
        NewObject() {
            super(SHORT_LOOP);
        }

        @Override
        Object work() {
            return checked(SHORT_LOOP, Paths.makePoints(SHORT_LOOP));
        }
    }

    static class LiveList extends ServicePath {
        LiveList() {
            super(SHORT_LOOP);
        }

        @Override
        Object work() {
            return checked(SHORT_LOOP * 100 * "Name 100".length(), Paths.readNames(SHORT_LOOP));
        }
    }

    static class AsyncAtOnce extends ServicePath {
        @Override
        Object work() throws InterruptedException, ExecutionException {
            return checked(42, (int) Paths.atOnce(41).get());
        }
    }

    static class AddFromJava extends ServicePath {
        private int left = 19;

        @Override
        Object work() {
            return checked(left + 23, Paths.add(left, 23));
        }
    }

    static class AddToJava extends ServicePath {
        AddToJava() {
            super(LOOP);
        }

        @Override
        Object work() {
            return checked(LOOP, Paths.countUpInJava(LOOP));
        }
    }

    static class React extends ServicePath {
        private final String html = Scripts.read("table.html");

        React() throws IOException {}

        @Override
        Object work() {
            return checked(html, Paths.renderTable(100));
        }
    }

    static class ReactInPlainNode extends ServicePath {
        private final int length = Scripts.read("table.html").length();
        private final Sidecar node = new Sidecar();

        ReactInPlainNode() throws IOException {
            super(SHORT_LOOP);
            node.start();
        }

        @Override
        Object work() throws IOException {
            return checked(length, Integer.parseInt(node.post("/renderTables", String.valueOf(SHORT_LOOP))));
        }

        @Override
        public void close() {
            node.stop();
        }
    }
}
