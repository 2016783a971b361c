package dev.tsjni.bridge.errors;

import dev.tsjni.TypeScriptException;
import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.TimeoutException;

/** Makes the exceptions that stand for TypeScript's errors. */
public final class Throwables {
    /** A loader that lacks the class would search all its jars at each throw. */
    private static final Map<ClassLoader, WeakReference<Class<?>>> CLASSES =
            Collections.synchronizedMap(new WeakHashMap<>());

    private Throwables() {}

    static Throwable typeScript(ClassLoader application, String name, String message) {
        Throwable thrown = create(application, name, message);
        thrown.setStackTrace(KnownTraces.framesOf(thrown, Throwables::framesBelowOurs));
        return thrown;
    }

    private static StackTraceElement[] framesBelowOurs(Throwable thrown) {
        StackTraceElement[] frames = thrown.getStackTrace();
        int own = frames.length;
        while (own > 0 && !frames[own - 1].getClassName().equals(Throwables.class.getName())) {
            own--;
        }
        return Arrays.copyOfRange(frames, own, frames.length);
    }

    private static Throwable create(ClassLoader application, String name, String message) {
        Class<?> type = classFor(application);
        try {
            return type == TypeScriptException.class
                    ? new TypeScriptException(name, message)
                    : (Throwable)
                            type.getConstructor(String.class, String.class).newInstance(name, message);
        } catch (ReflectiveOperationException e) {
            return new TypeScriptException(name, message);
        }
    }

    /** The application's own copy of the class if it has one, so that its catch clauses match. */
    private static Class<?> classFor(ClassLoader application) {
        WeakReference<Class<?>> known = CLASSES.get(application);
        Class<?> type = known == null ? null : known.get();
        if (type == null) {
            try {
                type = Class.forName(TypeScriptException.class.getName(), true, application);
            } catch (ClassNotFoundException e) {
                type = TypeScriptException.class;
            }
            CLASSES.put(application, new WeakReference<>(type));
        }
        return type;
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
