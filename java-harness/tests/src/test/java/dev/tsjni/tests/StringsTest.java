package dev.tsjni.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.tsjni.TypeScriptException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each direction is checked against numbers, so that two faults cannot cancel out. */
class StringsTest {
    static {
        System.loadLibrary("natives");
    }

    static native int[] unitsOf(String text);

    static native String fromUnits(int[] units);

    static native void throwUnits(int[] units);

    static native int[] unitsOfFailure(Runnable failing);

    static native String second(String first, String second);

    static native String append(String text, String suffix);

    static Stream<int[]> texts() {
        return Stream.of(
                        "".chars(),
                        "plain".chars(),
                        "café ÿ".chars(),
                        "日本語".chars(),
                        "a😀b".chars(),
                        IntStream.of('a', 0, 'b', 0),
                        IntStream.of(0xD83D),
                        IntStream.of(0xDE00, 0xD83D, 'x'),
                        IntStream.of(0xFEFF, 0xFFFF, '\r', '\n'),
                        IntStream.range(0, 0x100),
                        IntStream.range(0, 0x10000),
                        "x".repeat(1 << 20).chars())
                .map(IntStream::toArray);
    }

    private static String textOf(int[] units) {
        return new String(units, 0, units.length);
    }

    @ParameterizedTest(name = "text {index}")
    @MethodSource("texts")
    void keepsTheUnitsOfAnArgument(int[] units) {
        assertArrayEquals(units, unitsOf(textOf(units)));
    }

    @ParameterizedTest(name = "text {index}")
    @MethodSource("texts")
    void keepsTheUnitsOfAResult(int[] units) {
        assertArrayEquals(units, fromUnits(units).chars().toArray());
    }

    @ParameterizedTest(name = "text {index}")
    @MethodSource("texts")
    void keepsTheUnitsOfAnErrorsMessage(int[] units) {
        TypeScriptException thrown = assertThrows(TypeScriptException.class, () -> throwUnits(units));
        assertArrayEquals(units, thrown.getMessage().chars().toArray());
    }

    @ParameterizedTest(name = "text {index}")
    @MethodSource("texts")
    void keepsTheUnitsOfAJavaExceptionsMessage(int[] units) {
        assertArrayEquals(units, unitsOfFailure(() -> {
            throw new IllegalStateException(textOf(units));
        }));
    }

    @Test
    void keepsNullInBothDirections() {
        assertNull(unitsOf(null));
        assertNull(fromUnits(null));
    }

    @ParameterizedTest(name = "text {index}")
    @MethodSource("texts")
    void returnsAnUnchangedStringAsTheSameObject(int[] units) {
        String text = textOf(units);
        assertSame(text, second("other", text));
    }

    @Test
    void returnsAChangedStringAsANewObject() {
        assertEquals("tea pot", append("tea", " pot"));
    }
}
