package dev.tsjni.tests;

import static dev.tsjni.tests.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ArraysTest {
    static {
        System.loadLibrary("natives");
    }

    static native String describe(boolean[] value);

    static native String describe(byte[] value);

    static native String describe(char[] value);

    static native String describe(short[] value);

    static native String describe(int[] value);

    static native String describe(long[] value);

    static native String describe(float[] value);

    static native String describe(double[] value);

    static native boolean[] toBooleans(String expression);

    static native byte[] toBytes(String expression);

    static native char[] toChars(String expression);

    static native short[] toShorts(String expression);

    static native int[] toInts(String expression);

    static native long[] toLongs(String expression);

    static native float[] toFloats(String expression);

    static native double[] toDoubles(String expression);

    @Test
    void keepsAll256BytesInBothDirections() {
        byte[] bytes = new byte[256];
        IntStream.range(0, 256).forEach(index -> bytes[index] = (byte) index);
        String unsigned = IntStream.range(0, 256).mapToObj(Integer::toString).collect(Collectors.joining(","));
        assertEquals("Uint8Array " + unsigned, describe(bytes));
        assertArrayEquals(bytes, toBytes("Uint8Array.from({ length: 256 }, (_, index) => index)"));
    }

    @Test
    void passesEachArrayAsItsTypedArray() {
        assertEquals("Uint8Array 1,0", describe(new boolean[] {true, false}));
        assertEquals("Uint16Array 97,65535", describe(new char[] {'a', 0xFFFF}));
        assertEquals("Int16Array -32768,1", describe(new short[] {Short.MIN_VALUE, 1}));
        assertEquals("Int32Array -2147483648,1", describe(new int[] {Integer.MIN_VALUE, 1}));
        assertEquals("BigInt64Array -9223372036854775808,1", describe(new long[] {Long.MIN_VALUE, 1}));
        assertEquals("Float32Array 0.5,NaN", describe(new float[] {0.5f, Float.NaN}));
        assertEquals("Float64Array 0.1,-Infinity", describe(new double[] {0.1, Double.NEGATIVE_INFINITY}));
    }

    @Test
    void returnsEachTypedArrayAsItsArray() {
        assertArrayEquals(new boolean[] {true, false}, toBooleans("Uint8Array.of(1, 0)"));
        assertArrayEquals(new char[] {'a', 0xFFFF}, toChars("Uint16Array.of(97, 65535)"));
        assertArrayEquals(new short[] {-2, 1}, toShorts("Int16Array.of(-2, 1)"));
        assertArrayEquals(new int[] {-2, 1}, toInts("Int32Array.of(-2, 1)"));
        assertArrayEquals(new long[] {Long.MAX_VALUE}, toLongs("BigInt64Array.of(2n ** 63n - 1n)"));
        assertArrayEquals(new float[] {0.1f, -0f}, toFloats("Float32Array.of(0.1, -0)"));
        assertArrayEquals(new double[] {0.1, -0d}, toDoubles("Float64Array.of(0.1, -0)"));
    }

    @Test
    void returnsOnlyTheViewedRange() {
        assertArrayEquals(new byte[] {3, 4}, toBytes("Buffer.from([1, 2, 3, 4, 5]).subarray(2, 4)"));
        assertArrayEquals(new byte[] {2}, toBytes("new Int8Array(Uint8Array.of(1, 2, 3).buffer, 1, 1)"));
        assertArrayEquals(new int[] {2, 3}, toInts("Int32Array.of(1, 2, 3, 4).subarray(1, 3)"));
    }

    @Test
    void keepsAnEmptyArrayInBothDirections() {
        assertEquals("Uint8Array ", describe(new byte[0]));
        assertEquals("BigInt64Array ", describe(new long[0]));
        assertArrayEquals(new byte[0], toBytes("Buffer.alloc(0)"));
        assertArrayEquals(new double[0], toDoubles("[]"));
    }

    @Test
    void takesAPlainArray() {
        assertArrayEquals(new boolean[] {true, false}, toBooleans("[true, false]"));
        assertArrayEquals(new long[] {1, 2}, toLongs("[1n, 2]"));
    }

    @Test
    void refusesAnElementOrATypedArrayThatDoesNotFit() {
        assertRefused(() -> toInts("[1, 2.5]"), "toInts", "the number 2.5");
        assertRefused(() -> toInts("Float64Array.of(1.5)"), "toInts", "a Float64Array");
    }
}
