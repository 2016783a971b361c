package dev.tsjni.bridge;

import dev.tsjni.bridge.threads.Background;
import java.lang.System.Logger.Level;
import java.util.Locale;
import java.util.function.Consumer;

/** Where the runtime's messages go. Loggers take locks, so what comes from TypeScript is logged in the background. */
public final class Log {
    private static volatile Level threshold = Level.WARNING;

    private Log() {}

    static void setLevel(String name) {
        threshold = levelOf(name);
    }

    private static Level levelOf(String name) {
        return Level.valueOf(name.toUpperCase(Locale.ROOT));
    }

    /** What was asked for with tsjni.log must show, and loggers drop all below INFO by default. */
    public static void write(String levelName, String message) {
        Level level = levelOf(levelName);
        if (level.getSeverity() >= threshold.getSeverity()) {
            Level shown = level.getSeverity() < Level.INFO.getSeverity() ? Level.INFO : level;
            Background.inOrder(() -> System.getLogger("dev.tsjni").log(shown, message));
        }
    }

    static void console(String levelName, String message) {
        Background.inOrder(() -> System.getLogger("dev.tsjni.console").log(levelOf(levelName), message));
    }

    static void uncaught(ClassLoader application, Throwable error) {
        Background.inOrder(() -> {
            Consumer<Throwable> handler = handlerOf(application);
            if (handler != null) {
                handler.accept(error);
            } else if (threshold != Level.OFF) {
                System.getLogger("dev.tsjni").log(Level.ERROR, "Uncaught error in TypeScript", error);
            }
        });
    }

    @SuppressWarnings("unchecked")
    private static Consumer<Throwable> handlerOf(ClassLoader application) {
        try {
            Class<?> tsJni = Class.forName("dev.tsjni.TsJni", true, application);
            return (Consumer<Throwable>)
                    tsJni.getMethod("getUncaughtErrorHandler").invoke(null);
        } catch (ReflectiveOperationException e) {
            // The application does without the loader library.
            return null;
        }
    }
}
