package dev.tsjni.tests;

import static dev.tsjni.tests.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PrimitivesTest {
    static {
        System.loadLibrary("natives");
    }

    static native String describe(boolean value);

    static native String describe(byte value);

    static native String describe(char value);

    static native String describe(short value);

    static native String describe(int value);

    static native String describe(long value);

    static native String describe(float value);

    static native String describe(double value);

    static native boolean toBoolean(String expression);

    static native byte toByte(String expression);

    static native char toChar(String expression);

    static native short toShort(String expression);

    static native int toInt(String expression);

    static native long toLong(String expression);

    static native float toFloat(String expression);

    static native double toDouble(String expression);

    @Test
    void passesBooleans() {
        assertEquals("boolean true", describe(true));
        assertEquals("boolean false", describe(false));
        assertTrue(toBoolean("true"));
        assertFalse(toBoolean("false"));
    }

    @ParameterizedTest
    @ValueSource(bytes = {Byte.MIN_VALUE, -1, 0, Byte.MAX_VALUE})
    void passesBytes(byte value) {
        assertEquals("number " + value, describe(value));
        assertEquals(value, toByte("" + value));
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 'a', 0xE9, 0x8000, 0xD800, 0xFFFF})
    void passesACharAsOneUnit(int unit) {
        assertEquals("string " + (char) unit, describe((char) unit));
        assertEquals(unit, toChar("String.fromCharCode(" + unit + ")"));
    }

    @ParameterizedTest
    @ValueSource(shorts = {Short.MIN_VALUE, -1, 0, Short.MAX_VALUE})
    void passesShorts(short value) {
        assertEquals("number " + value, describe(value));
        assertEquals(value, toShort("" + value));
    }

    @ParameterizedTest
    @ValueSource(ints = {Integer.MIN_VALUE, -1, 0, 1 << 30, Integer.MAX_VALUE})
    void passesInts(int value) {
        assertEquals("number " + value, describe(value));
        assertEquals(value, toInt("" + value));
    }

    @ParameterizedTest
    @ValueSource(longs = {Long.MIN_VALUE, -1, 0, (1L << 53) + 1, Long.MAX_VALUE})
    void passesLongsExactly(long value) {
        assertEquals("bigint " + value, describe(value));
        assertEquals(value, toLong(value + "n"));
    }

    @Test
    void takesASafeIntegerForALong() {
        assertEquals((1L << 53) - 1, toLong("2 ** 53 - 1"));
    }

    @Test
    void widensAFloatExactlyAndRoundsToTheNearest() {
        assertEquals("number 0.10000000149011612", describe(0.1f));
        assertEquals("number 1.401298464324817e-45", describe(Float.MIN_VALUE));
        assertEquals(0.1f, toFloat("0.1"));
        assertEquals(Float.MAX_VALUE, toFloat("3.4028234663852886e38"));
    }

    @Test
    void passesTheExtremesOfDouble() {
        assertEquals("number 5e-324", describe(Double.MIN_VALUE));
        assertEquals("number 1.7976931348623157e+308", describe(Double.MAX_VALUE));
        assertEquals(Double.MIN_VALUE, toDouble("Number.MIN_VALUE"));
        assertEquals(Double.MAX_VALUE, toDouble("Number.MAX_VALUE"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"NaN", "Infinity", "-Infinity", "-0"})
    void keepsTheSpecialFloatingValues(String text) {
        assertEquals("number " + text, describe(Float.parseFloat(text)));
        assertEquals("number " + text, describe(Double.parseDouble(text)));
        assertEquals(Float.parseFloat(text), toFloat(text));
        assertEquals(Double.parseDouble(text), toDouble(text));
    }

    @Test
    void refusesANumberOutOfRange() {
        assertRefused(() -> toByte("128"), "toByte", "the number 128");
        assertRefused(() -> toShort("-32769"), "toShort", "the number -32769");
        assertRefused(() -> toInt("2 ** 31"), "toInt", "the number 2147483648");
        assertRefused(() -> toLong("2n ** 63n"), "toLong", "the bigint 9223372036854775808");
        assertRefused(() -> toLong("-(2n ** 63n) - 1n"), "toLong", "the bigint -9223372036854775809");
        assertRefused(() -> toLong("2 ** 53"), "toLong", "the number 9007199254740992");
        assertRefused(() -> toFloat("1e39"), "toFloat", "the number 1e+39");
    }

    @Test
    void refusesToTruncate() {
        assertRefused(() -> toInt("1.5"), "toInt", "the number 1.5");
        assertRefused(() -> toInt("NaN"), "toInt", "the number NaN");
        assertRefused(() -> toLong("1.5"), "toLong", "the number 1.5");
        assertRefused(() -> toChar("'😀'"), "toChar", "the string \"😀\"");
    }

    @Test
    void refusesToCoerce() {
        assertRefused(() -> toBoolean("1"), "toBoolean", "the number 1");
        assertRefused(() -> toChar("97"), "toChar", "the number 97");
        assertRefused(() -> toInt("'1'"), "toInt", "the string \"1\"");
        assertRefused(() -> toDouble("1n"), "toDouble", "the bigint 1");
    }
}
