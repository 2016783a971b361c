package dev.tsjni.tests;

import static dev.tsjni.tests.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BoxesTest {
    static {
        System.loadLibrary("natives");
    }

    static native String describe(Boolean value);

    static native String describe(Byte value);

    static native String describe(Character value);

    static native String describe(Short value);

    static native String describe(Integer value);

    static native String describe(Long value);

    static native String describe(Float value);

    static native String describe(Double value);

    static native Boolean toBoolean(String expression);

    static native Byte toByte(String expression);

    static native Character toCharacter(String expression);

    static native Short toShort(String expression);

    static native Integer toInteger(String expression);

    static native Long toLong(String expression);

    static native Float toFloat(String expression);

    static native Double toDouble(String expression);

    @Test
    void passesABoxAsItsPrimitive() {
        assertEquals("boolean false", describe(Boolean.FALSE));
        assertEquals("number -128", describe(Byte.valueOf(Byte.MIN_VALUE)));
        assertEquals("string é", describe(Character.valueOf('é')));
        assertEquals("number -32768", describe(Short.valueOf(Short.MIN_VALUE)));
        assertEquals("number -2147483648", describe(Integer.valueOf(Integer.MIN_VALUE)));
        assertEquals("bigint 9223372036854775807", describe(Long.valueOf(Long.MAX_VALUE)));
        assertEquals("number 0.5", describe(Float.valueOf(0.5f)));
        assertEquals("number -0", describe(Double.valueOf(-0.0)));
    }

    @Test
    void boxesAResultAsItsDeclaredType() {
        List<Object> expected = List.of(false, (byte) 7, '7', (short) 7, 7, 7L, 7f, 7d);
        assertEquals(
                expected,
                List.of(
                        toBoolean("false"),
                        toByte("7"),
                        toCharacter("'7'"),
                        toShort("7"),
                        toInteger("7"),
                        toLong("7n"),
                        toFloat("7"),
                        toDouble("7")));
    }

    @Test
    void passesANullBoxAsNull() {
        List<String> seen = List.of(
                describe((Boolean) null),
                describe((Byte) null),
                describe((Character) null),
                describe((Short) null),
                describe((Integer) null),
                describe((Long) null),
                describe((Float) null),
                describe((Double) null));
        assertEquals(List.of("null"), seen.stream().distinct().toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"null", "undefined"})
    void returnsANullBox(String nothing) {
        assertArrayEquals(new Object[8], new Object[] {
            toBoolean(nothing),
            toByte(nothing),
            toCharacter(nothing),
            toShort(nothing),
            toInteger(nothing),
            toLong(nothing),
            toFloat(nothing),
            toDouble(nothing)
        });
    }

    @Test
    void refusesWhatItsPrimitiveWould() {
        assertRefused(() -> toInteger("2 ** 31"), "toInteger", "the number 2147483648");
        assertRefused(() -> toLong("2n ** 63n"), "toLong", "the bigint 9223372036854775808");
        assertRefused(() -> toBoolean("0"), "toBoolean", "the number 0");
    }
}
