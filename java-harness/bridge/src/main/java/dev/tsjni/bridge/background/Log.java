package dev.tsjni.bridge.background;

import java.lang.System.Logger.Level;
import java.util.Locale;
import java.util.function.Consumer;

/** Where the runtime's messages go. Loggers take locks, so what comes from TypeScript is logged in the background. */
public final class Log {
    private static volatile Level threshold = Level.WARNING;

    private Log() {}

    public static void setLevel(String name) {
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
            Background.inOrder(() -> emit("dev.tsjni", shown, message, null));
        }
    }

    /** Logs at once, so it is for the thread of {@link Background#inOrder}. */
    public static void console(String levelName, String message) {
        emit("dev.tsjni.console", levelOf(levelName), message, null);
    }

    public static void uncaught(ClassLoader application, Throwable error) {
        Background.inOrder(() -> {
            Consumer<Throwable> handler = handlerOf(application);
            if (handler != null) {
                handler.accept(error);
            } else if (threshold != Level.OFF) {
                emit("dev.tsjni", Level.ERROR, "Uncaught error in TypeScript", error);
            }
        });
    }

    /** Loggers close in shutdown hooks of their own, and would lose the last messages. */
    private static void emit(String name, Level level, String message, Throwable error) {
        System.Logger logger = System.getLogger(name);
        if (!logger.isLoggable(level)) {
            return;
        }
        if (!isShuttingDown()) {
            logger.log(level, message, error);
        }
        if (isShuttingDown()) {
            System.err.println(level + ": " + message);
            if (error != null) {
                error.printStackTrace();
            }
        }
    }

    public static boolean isShuttingDown() {
        try {
            return Runtime.getRuntime().removeShutdownHook(Thread.currentThread());
        } catch (IllegalStateException e) {
            return true;
        }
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
