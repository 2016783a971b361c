package dev.tsjni.bridge;

import dev.tsjni.bridge.reflect.Description;
import dev.tsjni.bridge.values.Kinds;
import dev.tsjni.bridge.values.shapes.ShapeRegistry;
import java.util.List;

/** Loads and links what the first library will need, while Node starts on another thread. */
final class WarmUp {
    private static final List<String> CLASSES = List.of(
            "RuntimeEnd",
            "SharedOptions",
            "background.Log",
            "Management",
            "internals.Probes",
            "MemoryBudget",
            "background.Loaders",
            "background.Background",
            "background.Memory",
            "threads.ThreadStates",
            "values.Codec",
            "values.types.Signatures");

    private WarmUp() {}

    static void run() throws ClassNotFoundException {
        Loading.current();
        Options.languageTag();
        Comparable.class.getTypeParameters();
        Description.of(Host.class, "declared");
        Description.of(Runnable.class, "overridable");
        ShapeRegistry registry = Kinds.newRegistry("", "", "", false, 0);
        for (Class<?> type : List.of(int.class, String.class, Object.class)) {
            registry.idOf(type);
        }
        for (String name : CLASSES) {
            Class.forName("dev.tsjni.bridge." + name);
        }
    }
}
