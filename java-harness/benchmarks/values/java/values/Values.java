package values;

import dev.tsjni.TsJni;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import tools.jackson.core.type.TypeReference;
import tools.jackson.databind.ObjectMapper;
import tools.jackson.databind.ObjectReader;

/** Times the mapper against the same JSON that is written and parsed by hand. The two take turns. */
public final class Values {
    private static final int TURNS = 41;

    private Values() {}

    /** One of a list. */
    public record Row(long id, String name, double price, LocalDate day, List<String> tags) {}

    static native int take(List<Row> rows);

    static native int takeText(String json);

    static native List<Row> give();

    static native String giveText();

    public static void main(String[] arguments) {
        ObjectMapper mapper = new ObjectMapper();
        ObjectReader reader = mapper.readerFor(new TypeReference<List<Row>>() {});
        TsJni.builder().mapper(mapper).load("values");
        for (int size : List.of(1000, 20, 1)) {
            List<Row> rows = IntStream.rangeClosed(1, size)
                    .mapToObj(id -> new Row(
                            id, "Product " + id, id * 0.25, LocalDate.ofEpochDay(20_000 + id), List.of("new", "tea")))
                    .toList();
            int calls = 20_000 / size;
            compare(
                    size + " to TypeScript",
                    calls,
                    size * (size + 1) / 2,
                    () -> take(rows),
                    () -> takeText(mapper.writeValueAsString(rows)));
            compare(
                    size + " to Java",
                    calls,
                    size,
                    () -> give().size(),
                    () -> reader.<List<Row>>readValue(giveText()).size());
        }
        Pause.measure();
    }

    private static void compare(String name, int calls, int expected, IntSupplier mapped, IntSupplier byHand) {
        double[] ours = new double[TURNS];
        double[] theirs = new double[TURNS];
        for (int turn = -TURNS / 2; turn < TURNS; turn++) {
            ours[Math.max(turn, 0)] = microsOf(mapped, calls, expected);
            theirs[Math.max(turn, 0)] = microsOf(byHand, calls, expected);
        }
        Arrays.sort(ours);
        Arrays.sort(theirs);
        System.out.printf(
                "%s: %.2f us, by hand %.2f us, ratio %.2f%n",
                name, ours[TURNS / 2], theirs[TURNS / 2], ours[TURNS / 2] / theirs[TURNS / 2]);
    }

    private static double microsOf(IntSupplier work, int calls, int expected) {
        long start = System.nanoTime();
        for (int call = 0; call < calls; call++) {
            if (work.getAsInt() != expected) {
                throw new AssertionError("A result is wrong.");
            }
        }
        return (System.nanoTime() - start) / 1000.0 / calls;
    }
}
