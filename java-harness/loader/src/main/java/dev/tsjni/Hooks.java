package dev.tsjni;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Holds the hooks that carry a caller's context. The runtime refers to them weakly, so they end with this class. */
final class Hooks {
    private static final Map<String, List<Hook>> BY_LIBRARY = new HashMap<>();

    private static final Map<String, WeakReference<ClassLoader>> OWNERS = new HashMap<>();

    private Hooks() {}

    private static final class Hook implements Supplier<Callable<AutoCloseable>> {
        /** Null once it is replaced. The runtime goes on asking until the collector has run. */
        private volatile Supplier<Callable<AutoCloseable>> given;

        Hook(Supplier<Callable<AutoCloseable>> given) {
            this.given = given;
        }

        @Override
        public Callable<AutoCloseable> get() {
            Supplier<Callable<AutoCloseable>> current = given;
            return current == null ? () -> null : current.get();
        }
    }

    @SuppressWarnings("unchecked")
    static synchronized void install(String library, List<Supplier<Callable<AutoCloseable>>> given) {
        if (given.isEmpty()) {
            return;
        }
        Consumer<Hook> runtime = (Consumer<Hook>) TsJni.request("propagate");
        List<Hook> hooks = new ArrayList<>();
        for (Supplier<Callable<AutoCloseable>> each : given) {
            hooks.add(new Hook(each));
        }
        hooks.forEach(runtime);
        remove(library);
        BY_LIBRARY.put(library, hooks);
        OWNERS.put(library, new WeakReference<>(Libraries.callerLoader()));
    }

    /** Another copy of the library may have replaced those of this class loader. */
    static synchronized void uninstall(String library, ClassLoader loader) {
        if (OWNERS.containsKey(library) && OWNERS.get(library).refersTo(loader)) {
            remove(library);
        }
    }

    private static void remove(String library) {
        for (Hook replaced : BY_LIBRARY.getOrDefault(library, List.of())) {
            replaced.given = null;
        }
        BY_LIBRARY.remove(library);
    }
}
