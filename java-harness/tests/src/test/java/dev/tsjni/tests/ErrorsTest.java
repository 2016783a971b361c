package dev.tsjni.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.tsjni.TypeScriptException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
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

    /** The frames below the native, and those of an exception that Java makes on the same line. */
    private static List<List<StackTraceElement>> tracesAt(int depth, boolean onOtherLine) {
        // The same call twice, for two stacks that differ in nothing but one line number.
        if (depth > 0 && onOtherLine) {
            return tracesAt(depth - 1, false);
        }
        if (depth > 0) {
            return tracesAt(depth - 1, false);
        }
        return Stream.of(thrownBy("new Error()"), new Error())
                .map(thrown -> Arrays.stream(thrown.getStackTrace())
                        .dropWhile(frame -> !frame.getMethodName().equals("tracesAt"))
                        .toList())
                .toList();
    }

    @Test
    void givesEachOfManySimilarJavaStacksItsOwnTrace() {
        for (int i = 0; i < 600; i++) {
            List<List<StackTraceElement>> traces = tracesAt(i % 150 / 2, i % 2 == 0);
            assertEquals(traces.get(1), traces.get(0));
        }
    }

    @Test
    void givesEachOfManyTypeScriptStacksItsOwnTrace() {
        for (int i = 0; i < 1200; i++) {
            int line = 1 + i / 2 % 300;
            String error = "Object.assign(new Error(), { stack: 'Error\\n    at run (a.ts:" + line + ":1)' })";
            assertEquals(line, thrownBy(error).getStackTrace()[0].getLineNumber());
        }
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
