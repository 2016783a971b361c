package dev.tsjni.tests;

import static dev.tsjni.tests.Refusals.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.ref.WeakReference;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class HandlesTest {
    static {
        System.loadLibrary("natives");
    }

    /** All are equal and have one hash code, so only identity tells two apart. */
    static final class Twin {
        @Override
        public boolean equals(Object other) {
            return other instanceof Twin;
        }

        @Override
        public int hashCode() {
            return 0;
        }
    }

    static native Object echo(Object value);

    static native boolean identical(Object left, Twin right);

    static native int timesSeen(Object value);

    static native boolean toggle(Object value);

    static native void describe(Object key, Object value);

    static native Object description(Object key);

    static native void collect();

    static native void keep(Object value);

    static native Object kept();

    static native Thread asThread(Object value);

    native HandlesTest receiver();

    @Test
    void returnsAHandleAsTheSameObject() {
        for (Object value : List.of(new Object(), new Twin(), String.class, Thread.currentThread())) {
            assertSame(value, echo(value));
        }
    }

    @Test
    void givesOneHandleToAnObjectWhateverItsDeclaredType() {
        Twin twin = new Twin();
        assertTrue(identical(twin, twin));
    }

    @Test
    void givesEqualObjectsTwoHandles() {
        assertFalse(identical(new Twin(), new Twin()));
    }

    @Test
    void servesAsAWeakMapKeyAcrossCalls() {
        Twin twin = new Twin();
        assertEquals(
                List.of(1, 2, 1, 3), List.of(timesSeen(twin), timesSeen(twin), timesSeen(new Twin()), timesSeen(twin)));
    }

    @Test
    void keepsItsEntriesWhenOnlyJavaHoldsIt() {
        Twin twin = new Twin();
        for (int times = 1; times <= 3; times++) {
            assertEquals(times, timesSeen(twin));
            assertEquals(times % 2 == 1, toggle(twin));
            collect();
        }
    }

    @Test
    void keepsAnEntryWhoseValueRefersToItWhileTypeScriptHoldsIt() {
        Twin twin = new Twin();
        keep(twin);
        describe(twin, twin);
        collect();
        assertSame(twin, description(twin));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void isCollectedWithItsEntry(boolean valueRefersToKey) {
        Twin twin = new Twin();
        Object value = valueRefersToKey ? twin : new Twin();
        describe(twin, value);
        List<WeakReference<Object>> both = List.of(new WeakReference<>(twin), new WeakReference<>(value));
        twin = null;
        value = null;
        collect();
        collect();
        assertTrue(both.stream().allMatch(reference -> reference.refersTo(null)));
    }

    @Test
    void keepsAnObjectThatOnlyTypeScriptHolds() {
        keep(new StringBuilder("alive"));
        System.gc();
        assertEquals("alive", kept().toString());
    }

    @Test
    void passesTheReceiverAsAHandle() {
        assertSame(this, receiver());
    }

    @Test
    void refusesAHandleOfAnotherClass() {
        assertRefused(() -> asThread(new StringBuilder()), "asThread", "a java.lang.StringBuilder");
    }
}
