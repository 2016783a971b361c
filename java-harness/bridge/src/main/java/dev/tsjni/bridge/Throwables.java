package dev.tsjni.bridge;

import dev.tsjni.TypeScriptException;
import java.util.Arrays;
import java.util.concurrent.TimeoutException;

/** Makes the exceptions that stand for TypeScript's errors. */
public final class Throwables {
    private Throwables() {}

    static Throwable typeScript(ClassLoader application, String name, String message) {
        Throwable thrown = create(application, name, message);
        StackTraceElement[] frames = thrown.getStackTrace();
        int own = frames.length;
        while (own > 0 && !frames[own - 1].getClassName().equals(Throwables.class.getName())) {
            own--;
        }
        thrown.setStackTrace(Arrays.copyOfRange(frames, own, frames.length));
        return thrown;
    }

    /** The application's own copy of the class if it has one, so that its catch clauses match. */
    private static Throwable create(ClassLoader application, String name, String message) {
        try {
            Class<?> own = Class.forName(TypeScriptException.class.getName(), true, application);
            return (Throwable) own.getConstructor(String.class, String.class).newInstance(name, message);
        } catch (ReflectiveOperationException e) {
            return new TypeScriptException(name, message);
        }
    }

    public static Throwable timeout(ClassLoader application, String message) {
        return typeScript(application, "TimeoutError", message).initCause(new TimeoutException(message));
    }

    /** A cause that a constructor has set, even to null, cannot be changed. */
    static void addCause(Throwable thrown, Throwable cause) {
        if (thrown == cause) {
            return;
        }
        try {
            thrown.initCause(cause);
        } catch (IllegalStateException e) {
            thrown.addSuppressed(cause);
        }
    }
}
