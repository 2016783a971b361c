package dev.tsjni.bridge.background;

import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;

/** Knows the class loaders that libraries were loaded for, and which loaders can be collected. */
public final class Loaders {
    /** How long a class lives: for ever, as long as a library, or for any other time. */
    private static final int FOR_EVER = 0;

    private static final int LIBRARY = 1;
    private static final int OTHER = 2;

    private static final Set<ClassLoader> SERVED = Collections.newSetFromMap(new WeakHashMap<>());
    private static final Set<Thread> LOOP_THREADS = Collections.newSetFromMap(new WeakHashMap<>());
    private static final List<WeakReference<ClassLoader>> NUMBERED = new ArrayList<>();
    /** Oldest first. */
    private static final List<WeakReference<ClassLoader>> IN_USE = new ArrayList<>();

    private static volatile ClassLoader latest = ClassLoader.getSystemClassLoader();

    private Loaders() {}

    /** The event loops take the latest library's loader as their context loader, which frees the one before. */
    public static synchronized void serve(ClassLoader loader) {
        SERVED.add(loader);
        forget(loader);
        IN_USE.add(new WeakReference<>(loader));
        makeLatest(loader);
    }

    /** All its libraries are unloaded, so the loader before it takes its place. */
    public static synchronized void retire(ClassLoader loader) {
        forget(loader);
        ClassLoader before =
                IN_USE.isEmpty() ? null : IN_USE.get(IN_USE.size() - 1).get();
        makeLatest(before == null ? ClassLoader.getSystemClassLoader() : before);
    }

    private static void forget(ClassLoader loader) {
        for (int i = IN_USE.size() - 1; i >= 0; i--) {
            if (IN_USE.get(i).refersTo(null) || IN_USE.get(i).refersTo(loader)) {
                IN_USE.remove(i);
            }
        }
    }

    private static void makeLatest(ClassLoader loader) {
        latest = loader;
        for (Thread thread : LOOP_THREADS) {
            thread.setContextClassLoader(loader);
        }
    }

    public static synchronized void adopt(Thread loop) {
        LOOP_THREADS.add(loop);
        loop.setContextClassLoader(latest);
    }

    public static ClassLoader latest() {
        return latest;
    }

    public static boolean isKeptByLatest(Class<?> type) {
        return sees(latest, type.getClassLoader());
    }

    /** A worker cannot be sent a Java object, but it can be sent this. */
    static synchronized int numberOf(ClassLoader loader) {
        NUMBERED.add(new WeakReference<>(loader));
        return NUMBERED.size() - 1;
    }

    static synchronized ClassLoader numbered(int number) {
        return NUMBERED.get(number).get();
    }

    public static boolean isPermanent(ClassLoader loader) {
        return loader == null
                || loader == Loaders.class.getClassLoader()
                || sees(ClassLoader.getSystemClassLoader(), loader);
    }

    private static boolean sees(ClassLoader child, ClassLoader ancestor) {
        for (ClassLoader each = child; each != null; each = each.getParent()) {
            if (each == ancestor) {
                return true;
            }
        }
        return ancestor == null;
    }

    static synchronized int lifetimeOf(Class<?> type) {
        ClassLoader loader = type.getClassLoader();
        if (isPermanent(loader)) {
            return FOR_EVER;
        }
        return SERVED.contains(loader) ? LIBRARY : OTHER;
    }

    /** A loader in which a class can be defined that extends or implements all of these. */
    static ClassLoader forSubtypeOf(Object[] supertypes) {
        ClassLoader chosen = null;
        for (Object supertype : supertypes) {
            ClassLoader loader = ((Class<?>) supertype).getClassLoader();
            if (!sees(chosen, loader)) {
                chosen = loader;
            }
        }
        return chosen == null || chosen == ClassLoader.getPlatformClassLoader()
                ? ClassLoader.getSystemClassLoader()
                : chosen;
    }

    /** Does not initialise the class. Null if there is none. */
    public static Class<?> find(String name, ClassLoader loader) {
        try {
            return Class.forName(name, false, loader);
        } catch (ClassNotFoundException e) {
            return null;
        }
    }
}
