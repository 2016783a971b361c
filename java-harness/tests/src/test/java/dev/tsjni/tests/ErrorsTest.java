package dev.tsjni.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.tsjni.TypeScriptException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ErrorsTest {
    static {
        System.loadLibrary("natives");
    }

    static native void failTwoDeep();

    static native int raise(String expression);

    private static TypeScriptException thrownBy(String expression) {
        return assertThrows(TypeScriptException.class, () -> raise(expression));
    }

    @Test
    void keepsAnErrorsNameAndMessage() {
        TypeScriptException thrown = thrownBy("new RangeError('too far')");
        assertEquals("RangeError", thrown.getErrorName());
        assertEquals("too far", thrown.getMessage());
        assertEquals("dev.tsjni.TypeScriptException: RangeError: too far", thrown.toString());
    }

    @Test
    void showsTypeScriptLinesAboveTheJavaCaller() {
        StackTraceElement[] trace =
                assertThrows(TypeScriptException.class, ErrorsTest::failTwoDeep).getStackTrace();
        List<String> top = Arrays.stream(trace)
                .limit(3)
                .map(frame -> frame.getMethodName() + " "
                        + Path.of(frame.getFileName()).getFileName() + ":" + frame.getLineNumber())
                .toList();
        // Java gives a native method the line -2.
        assertEquals(List.of("inner ErrorsTest.ts:5", "outer ErrorsTest.ts:11", "failTwoDeep ErrorsTest.java:-2"), top);
    }

    @Test
    void keepsAnErrorsCause() {
        assertEquals(
                "first",
                thrownBy("new Error('second', { cause: new Error('first') })")
                        .getCause()
                        .getMessage());
    }

    @Test
    void showsAThrownStringAsItIs() {
        TypeScriptException thrown = thrownBy("'just text'");
        assertEquals("just text", thrown.getMessage());
        assertNull(thrown.getErrorName());
    }

    @ParameterizedTest
    @ValueSource(strings = {"null", "undefined", "42", "{ code: 7, path: [ 'a' ] }"})
    void showsAnyOtherThrownValueAsNodeWould(String expression) {
        assertEquals(expression, thrownBy(expression).getMessage());
    }

    @Test
    void reportsAnErrorWhoseMessageThrows() {
        String error = "Object.defineProperty(new Error(), 'message', { get() { throw 1; } })";
        assertEquals("a value that cannot be shown", thrownBy(error).getMessage());
    }
}
