package dev.tsjni.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

/** Each handler answers with its name. */
class NamesTest {
    static {
        System.loadLibrary("natives");
    }

    static native String größe();

    static native String 名前();

    static native String $();

    static native String a$b();

    static native String __();

    static native String _a();

    static native String a_1();

    static native String a_00024b();

    static native String __proto__();

    static native String constructor();

    static native String function();

    static native String record();

    @Test
    void bindsNamesBeyondAscii() {
        assertEquals(List.of("größe", "名前"), List.of(größe(), 名前()));
    }

    /** The formatter cannot read such a name, so the method is in the generated class. */
    @Test
    void bindsANameOfTwoUtf16Units() throws ReflectiveOperationException {
        assertEquals(
                "𝒳",
                Class.forName("dev.tsjni.tests.Wide").getDeclaredMethod("𝒳").invoke(null));
    }

    @Test
    void bindsNamesThatJniWouldEscape() {
        assertEquals(
                List.of("$", "a$b", "__", "_a", "a_1", "a_00024b"), List.of($(), a$b(), __(), _a(), a_1(), a_00024b()));
    }

    @Test
    void bindsNamesWithAMeaningInEitherLanguage() {
        assertEquals(
                List.of("__proto__", "constructor", "function", "record"),
                List.of(__proto__(), constructor(), function(), record()));
    }
}
