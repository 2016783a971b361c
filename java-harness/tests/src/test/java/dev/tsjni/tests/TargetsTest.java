package dev.tsjni.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Each handler answers with the form of target that bound it. */
public class TargetsTest {
    static {
        System.loadLibrary("natives");
    }

    static final class Nested {
        static native String where();

        static final class Deeper {
            static native String where();
        }
    }

    final class Inner {
        native String where();
    }

    public final String label = "the receiver";

    TargetsTest() {}

    static native String only();

    static native String pick();

    static native String pick(int number);

    static native String pick(long number);

    static native String pick(int number, String text);

    static native String pick(String text, int number);

    static native String pick(List<String> texts, Map.Entry<String, Long> entry);

    static native String pick(int[][] grid, String... texts);

    static native String plain(int number);

    static native String throughThis();

    native String onInstance(int number);

    private synchronized native String hidden();

    @Test
    void bindsTheOneNativeOfAName() {
        assertEquals("name", only());
    }

    @Test
    void picksAnOverloadByItsParameters() {
        assertEquals("no parameters", pick());
        assertEquals("simple names 1 a", pick(1, "a"));
        assertEquals("full names", pick(List.of(), null));
        assertEquals("arrays 2 a,b", pick(new int[][] {{1, 2}}, "a", "b"));
    }

    @Test
    void picksAnOverloadByItsDescriptor() {
        assertEquals("descriptor a 1", pick("a", 1));
    }

    @Test
    void picksAnOverloadByItsDeclaration() {
        assertEquals("declaration number", pick(1));
        assertEquals("declaration bigint", pick(1L));
    }

    @Test
    void bindsAFreeFunctionByAPlainCall() {
        assertEquals("plain 1", plain(1));
    }

    @Test
    void callsAHandlerWithItsClassAsThis() {
        assertEquals("own field", throughThis());
    }

    @Test
    void passesTheReceiverFirst() {
        assertEquals("the receiver 1", onInstance(1));
    }

    @Test
    void bindsAPrivateSynchronizedNative() {
        assertEquals("holds the monitor: true", hidden());
    }

    @Test
    void bindsNativesOfNestedClasses() {
        assertEquals("nested", Nested.where());
        assertEquals("deeper", Nested.Deeper.where());
        assertEquals("inner", new Inner().where());
    }
}
