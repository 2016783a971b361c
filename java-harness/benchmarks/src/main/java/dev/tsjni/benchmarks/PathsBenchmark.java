package dev.tsjni.benchmarks;

import dev.tsjni.benchmarks.peers.Paths;
import dev.tsjni.benchmarks.peers.Scripts;
import dev.tsjni.benchmarks.peers.Sidecar;
import dev.tsjni.benchmarks.peers.Tsjni.Person;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ExecutionException;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;

/** The paths that a service takes, each on this tsjni and on the latest release. scripts/bench/paths.ts names them. */
public abstract class PathsBenchmark extends Measured {
    /** For work in TypeScript that is too slow for {@link #LOOP}. */
    static final int SHORT_LOOP = 200;

    PathsBenchmark() {}

    abstract Object work() throws Exception;

    @Benchmark
    public Object tsjni(Paths.Current library) throws Exception {
        return work();
    }

    @Benchmark
    public Object released(Paths.Released library) throws Exception {
        return work();
    }

    public static class HandlerThrows extends PathsBenchmark {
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

    @OperationsPerInvocation(SHORT_LOOP)
    public static class JavaThrows extends PathsBenchmark {
        @Override
        Object work() {
            return checked(SHORT_LOOP, Paths.catchFromJava(SHORT_LOOP));
        }
    }

    public static class TwoByteString extends PathsBenchmark {
        private final String text = "\u0416".repeat(65_535) + "\u042f";
        private final String tail = text.substring(1);

        @Override
        Object work() {
            return checked(tail, Paths.tail(text));
        }
    }

    public static class OneRecord extends PathsBenchmark {
        private final List<Person> people = RecordsBenchmark.people(1, 0.5);
        private final List<Person> raised = RecordsBenchmark.people(1, 1.5);

        @Override
        Object work() {
            return checked(raised, Paths.raise(people));
        }
    }

    public static class FewBytes extends PathsBenchmark {
        private final byte[] bytes = sevens(64);

        @Override
        Object work() {
            return copied(bytes);
        }
    }

    public static class ManyBytes extends PathsBenchmark {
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

    public static class NewPeer extends PathsBenchmark {
        @Override
        Object work() {
            return checked(1, new Paths.Counter().next());
        }
    }

    @OperationsPerInvocation(SHORT_LOOP)
    public static class NewObject extends PathsBenchmark {
        @Override
        Object work() {
            return checked(SHORT_LOOP, Paths.makePoints(SHORT_LOOP));
        }
    }

    @OperationsPerInvocation(SHORT_LOOP)
    public static class LiveList extends PathsBenchmark {
        @Override
        Object work() {
            return checked(SHORT_LOOP * 100 * "Name 100".length(), Paths.readNames(SHORT_LOOP));
        }
    }

    public static class AsyncAtOnce extends PathsBenchmark {
        @Override
        Object work() throws InterruptedException, ExecutionException {
            return checked(42, (int) Paths.atOnce(41).get());
        }
    }

    public static class AddFromJava extends PathsBenchmark {
        private int left = 19;

        @Override
        Object work() {
            return checked(left + 23, Paths.add(left, 23));
        }
    }

    @OperationsPerInvocation(LOOP)
    public static class AddToJava extends PathsBenchmark {
        @Override
        Object work() {
            return checked(LOOP, Paths.countUpInJava(LOOP));
        }
    }

    @Warmup(iterations = 4, time = 1)
    public static class React extends PathsBenchmark {
        private String html;

        @Setup
        public void prepare() throws IOException {
            html = Scripts.read("table.html");
        }

        @Override
        Object work() {
            return checked(html, Paths.renderTable(100));
        }

        @Benchmark
        @OperationsPerInvocation(SHORT_LOOP)
        public int plainNode(Sidecar node) throws IOException {
            return checked(html.length(), Integer.parseInt(node.post("/renderTables", String.valueOf(SHORT_LOOP))));
        }
    }
}
