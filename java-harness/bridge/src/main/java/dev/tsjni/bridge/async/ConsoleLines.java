package dev.tsjni.bridge.async;

import dev.tsjni.bridge.background.Background;
import dev.tsjni.bridge.background.Loaders;
import dev.tsjni.bridge.background.Log;

/** Logs what {@code console} prints, with the context of the call that has printed it. */
final class ConsoleLines {
    private ConsoleLines() {}

    /** The context is a snapshot of {@link Contexts}, or null. */
    static void log(String level, String message, Object context) {
        Background.inOrder(() -> {
            Object scope = restoreOrReport(context);
            try {
                Log.console(level, message);
            } finally {
                Contexts.leave(scope);
            }
        });
    }

    /** A hook that fails must not cost the line. */
    private static Object restoreOrReport(Object context) {
        try {
            return Contexts.restore(context);
        } catch (Exception | Error e) {
            Log.uncaught(Loaders.latest(), e);
            return null;
        }
    }
}
