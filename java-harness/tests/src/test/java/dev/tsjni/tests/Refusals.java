package dev.tsjni.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tsjni.TypeScriptException;
import org.junit.jupiter.api.function.Executable;

final class Refusals {
    private Refusals() {}

    /** A value that does not fit its Java type is a TypeError that names the method and the value. */
    static void assertRefused(Executable call, String method, String value) {
        TypeScriptException thrown = assertThrows(TypeScriptException.class, call);
        assertEquals("TypeError", thrown.getErrorName());
        assertTrue(thrown.getMessage().contains(method + "("), thrown.getMessage());
        assertTrue(thrown.getMessage().contains("but got " + value), thrown.getMessage());
    }
}
