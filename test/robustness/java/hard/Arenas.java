package hard;

import static hard.Scenario.inThread;
import static hard.Scenario.outcome;
import static hard.Scenario.say;

import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;

/** Buffers whose memory an arena owns. It needs JDK 22, and reflection lets JDK 17 compile it. */
public final class Arenas {
    /** So large that the system unmaps it when it is freed. */
    private static final long SIZE = 64 << 20;

    private Arenas() {}

    public record Holder(ByteBuffer bytes) {}

    private static native int first(ByteBuffer buffer);

    private static native int firstOfRecord(Holder holder);

    private static native int firstOfList(List<ByteBuffer> buffers);

    private static native int firstOfResult(Supplier<ByteBuffer> supplier);

    private static native int firstOfInts(IntBuffer ints);

    private static native void store(ByteBuffer buffer, int value);

    private static AutoCloseable open(String kind) throws ReflectiveOperationException {
        return (AutoCloseable)
                Class.forName("java.lang.foreign.Arena").getMethod(kind).invoke(null);
    }

    private static ByteBuffer bufferOf(AutoCloseable arena) throws ReflectiveOperationException {
        Object segment = Class.forName("java.lang.foreign.Arena")
                .getMethod("allocate", long.class)
                .invoke(arena, SIZE);
        return (ByteBuffer) Class.forName("java.lang.foreign.MemorySegment")
                .getMethod("asByteBuffer")
                .invoke(segment);
    }

    /** Makes the buffer's relatives now, and gives what passes each to TypeScript. */
    private static Callable<List<Object>> readersOf(ByteBuffer buffer) {
        ByteBuffer slice = buffer.slice(8, 8);
        ByteBuffer duplicate = buffer.duplicate();
        ByteBuffer readOnly = buffer.slice(0, 8).asReadOnlyBuffer();
        IntBuffer ints = buffer.asIntBuffer();
        List<Callable<?>> readers = List.of(
                () -> first(buffer),
                () -> first(slice),
                () -> first(duplicate),
                () -> first(readOnly),
                () -> firstOfRecord(new Holder(buffer)),
                () -> firstOfList(List.of(buffer)),
                () -> firstOfResult(() -> buffer),
                () -> firstOfInts(ints));
        return () -> readers.stream()
                .map(reader -> outcome(reader))
                .map(result -> result instanceof Throwable ? result.getClass().getSimpleName() : result)
                .toList();
    }

    static void closed() throws Exception {
        Natives.add(0, 0);
        for (String kind : List.of("ofShared", "ofConfined")) {
            AutoCloseable arena = open(kind);
            ByteBuffer buffer = bufferOf(arena);
            Callable<List<Object>> readers = readersOf(buffer);
            say(readers.call());
            store(buffer.slice(0, 1), 7);
            say(buffer.get(0));
            arena.close();
            say(readers.call());
        }
    }

    static void onAnotherThread() throws Exception {
        Natives.add(0, 0);
        for (String kind : List.of("ofShared", "ofAuto", "ofConfined")) {
            say(inThread("other", readersOf(bufferOf(open(kind)))).get());
        }
    }
}
