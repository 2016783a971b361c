package dev.tsjni.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.tsjni.TypeScriptException;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WriteBackTest {
    static {
        System.loadLibrary("natives");
    }

    static native void reverseEach(
            boolean[] z, byte[] b, char[] c, short[] s, int[] i, long[] j, float[] f, double[] d);

    static native void setAround(byte[] bytes, int index, Runnable meanwhile);

    static native void readAround(int[] numbers, Runnable meanwhile);

    static native void setAndThrow(int[] numbers);

    static native void negate(double[] numbers);

    static native void keep(int[] numbers);

    static native void changeKept();

    @Test
    void writesBackEveryKindOfArray() {
        boolean[] z = {true, false};
        byte[] b = {-1, 2};
        char[] c = {'a', 'b'};
        short[] s = {-1, 2};
        int[] i = {-1, 2};
        long[] j = {Long.MIN_VALUE, 2};
        float[] f = {0.1f, 2};
        double[] d = {0.1, 2};
        reverseEach(z, b, c, s, i, j, f, d);
        assertEquals(
                "[[false, true], [2, -1], [b, a], [2, -1], [2, -1], [2, -9223372036854775808], [2.0, 0.1], [2.0, 0.1]]",
                Arrays.deepToString(new Object[] {z, b, c, s, i, j, f, d}));
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 64, 100_000})
    void leavesTheNeighboursOfAChangedElementAsJavaSetThem(int length) {
        byte[] bytes = new byte[length];
        setAround(bytes, length / 2, () -> Arrays.fill(bytes, (byte) 9));
        byte[] expected = new byte[length];
        Arrays.fill(expected, (byte) 9);
        expected[length / 2] = 1;
        assertArrayEquals(expected, bytes);
    }

    @Test
    void writesNothingBackIfNothingChanged() {
        int[] numbers = {1, 2};
        readAround(numbers, () -> numbers[0] = 9);
        assertArrayEquals(new int[] {9, 2}, numbers);
    }

    @Test
    void writesBackBeforeAThrow() {
        int[] numbers = {0};
        assertThrows(TypeScriptException.class, () -> setAndThrow(numbers));
        assertArrayEquals(new int[] {1}, numbers);
    }

    @Test
    void countsTheSignOfZeroAsAChange() {
        double[] numbers = {0d};
        negate(numbers);
        assertArrayEquals(new double[] {-0d}, numbers);
    }

    @Test
    void writesNothingBackAfterTheCall() {
        int[] numbers = {1};
        keep(numbers);
        changeKept();
        assertArrayEquals(new int[] {1}, numbers);
    }
}
