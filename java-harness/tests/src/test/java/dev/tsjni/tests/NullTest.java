package dev.tsjni.tests;

import static dev.tsjni.tests.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NullTest {
    static {
        System.loadLibrary("natives");
    }

    static native String describe(String text, int[] numbers, Thread handle);

    static native String toText(String expression);

    static native int[] toInts(String expression);

    static native Thread toHandle(String expression);

    static native int toInt(String expression);

    static native boolean toBoolean(String expression);

    static native void toNothing(String expression);

    @Test
    void passesNullAsNullAndNeverAsUndefined() {
        assertEquals("null, null, null", describe(null, null, null));
    }

    @ParameterizedTest
    @ValueSource(strings = {"null", "undefined"})
    void returnsNullForAReference(String nothing) {
        assertNull(toText(nothing));
        assertNull(toInts(nothing));
        assertNull(toHandle(nothing));
    }

    @ParameterizedTest
    @ValueSource(strings = {"null", "undefined"})
    void namesTheMethodThatReturnsNoPrimitive(String nothing) {
        assertRefused(() -> toInt(nothing), "NullTest.toInt", nothing);
        assertRefused(() -> toBoolean(nothing), "NullTest.toBoolean", nothing);
    }

    @Test
    void dropsWhatAVoidMethodReturns() {
        toNothing("globalThis.dropped = 'ran'");
        assertEquals("ran", toText("globalThis.dropped"));
    }
}
