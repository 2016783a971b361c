package dev.tsjni.bridge.async;

import dev.tsjni.bridge.background.Loaders;
import dev.tsjni.bridge.background.Log;
import dev.tsjni.bridge.threads.Addon;
import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;

/** Carries a caller's context to the other threads that work for its call, by the hooks of {@code TsJni.builder()}. */
public final class Contexts {
    /** Each hook captures, and gives what restores. Its application holds it, so a redeployed one can be collected. */
    private static final List<WeakReference<Supplier<Callable<AutoCloseable>>>> HOOKS = new CopyOnWriteArrayList<>();

    /** What each application's hooks have captured, by the stand-ins that snapshots hold. Only its classes refer to this. */
    private static final ClassValue<Map<Object, Object>> CAPTURED = new ClassValue<>() {
        @Override
        protected Map<Object, Object> computeValue(Class<?> type) {
            return Collections.synchronizedMap(new WeakHashMap<>());
        }
    };

    private Contexts() {}

    /** What the hooks captured on one thread. */
    private record Snapshot(List<Callable<AutoCloseable>> restorers) {}

    /** What undoes a restored snapshot, last first. */
    private record Scope(Deque<AutoCloseable> parts) {}

    public static void add(Supplier<Callable<AutoCloseable>> hook) {
        HOOKS.removeIf(each -> each.get() == null);
        HOOKS.add(new WeakReference<>(hook));
        Addon.captureContexts();
    }

    /** Null if there is no hook. */
    static Object capture() {
        if (HOOKS.isEmpty()) {
            return null;
        }
        List<Callable<AutoCloseable>> restorers = new ArrayList<>();
        for (WeakReference<Supplier<Callable<AutoCloseable>>> each : HOOKS) {
            Supplier<Callable<AutoCloseable>> hook = each.get();
            if (hook != null) {
                Class<?> owner = hook.getClass();
                restorers.add(Loaders.isKeptByLatest(owner) ? hook.get() : loosely(owner, hook.get()));
            }
        }
        return new Snapshot(restorers);
    }

    /** The calls of an application's successor would otherwise keep it alive for ever, and its hooks with it. */
    private static Callable<AutoCloseable> loosely(Class<?> owner, Callable<AutoCloseable> restorer) {
        WeakReference<Callable<AutoCloseable>> weak = new WeakReference<>(restorer);
        Callable<AutoCloseable> standIn = () -> {
            Callable<AutoCloseable> alive = weak.get();
            return alive == null ? null : alive.call();
        };
        CAPTURED.get(owner).put(standIn, restorer);
        return standIn;
    }

    /** Restores all of a snapshot, or throws and leaves the thread as it was. Null if there is no snapshot. */
    public static Object restore(Object snapshot) throws Exception {
        if (snapshot == null) {
            return null;
        }
        Scope scope = new Scope(new ArrayDeque<>());
        try {
            for (Callable<AutoCloseable> restorer : ((Snapshot) snapshot).restorers()) {
                AutoCloseable part = restorer.call();
                if (part != null) {
                    scope.parts().push(part);
                }
            }
        } catch (Exception | Error e) {
            leave(scope);
            throw e;
        }
        return scope;
    }

    /** The call itself has been made, so a hook that fails now must not take its result away. */
    public static void leave(Object scope) {
        for (AutoCloseable part : scope == null ? List.<AutoCloseable>of() : ((Scope) scope).parts()) {
            try {
                part.close();
            } catch (Exception | Error e) {
                Log.uncaught(Loaders.latest(), e);
            }
        }
    }
}
