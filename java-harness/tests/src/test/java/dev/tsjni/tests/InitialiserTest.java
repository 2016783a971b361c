package dev.tsjni.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

/** It has a library and a JVM of its own, so that Node starts while the class is being initialised. */
class InitialiserTest {
    public static final class Loading {
        public static final String EARLY = new String("set before the load");
        public static final String RESULT;

        static {
            System.loadLibrary("initialiser");
            RESULT = shout("called while loading");
        }

        private Loading() {}

        static native String shout(String text);

        static native String[] seenAtTopLevel();

        static native String resultNow();
    }

    @Test
    void callsANativeFromTheInitialiserThatLoadsTheLibrary() {
        assertEquals("CALLED WHILE LOADING", Loading.RESULT);
    }

    @Test
    void letsTopLevelCodeReadTheFieldsThatAreSetSoFar() {
        assertArrayEquals(new String[] {"set before the load", null}, Loading.seenAtTopLevel());
    }

    @Test
    void doesNotRememberAFinalFieldFromBeforeItWasSet() {
        assertEquals("CALLED WHILE LOADING", Loading.resultNow());
    }
}
