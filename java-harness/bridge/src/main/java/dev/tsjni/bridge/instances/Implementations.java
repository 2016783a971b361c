package dev.tsjni.bridge.instances;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Function;

/** What TypeScript has for one interface. The interface holds it, so that it pins no class loader. */
public final class Implementations {
    private static final ClassValue<Implementations> BY_INTERFACE = new ClassValue<>() {
        @Override
        protected Implementations computeValue(Class<?> type) {
            return new Implementations();
        }
    };

    /** A reload may override other default methods, and so add a class. The objects of the older ones live on. */
    private final List<Class<?>> classes = new CopyOnWriteArrayList<>();

    private volatile Function<Object[], Object> factory;

    private Implementations() {}

    static void addClass(Class<?> type, Class<?> implementation) {
        BY_INTERFACE.get(type).classes.add(implementation);
    }

    static Object[] classesOf(Class<?> type) {
        return BY_INTERFACE.get(type).classes.toArray();
    }

    static void setFactory(Class<?> type, Function<Object[], Object> factory) {
        BY_INTERFACE.get(type).factory = factory;
    }

    /** What TsJni.create does. */
    public static Object create(Class<?> type, Object[] arguments) {
        Function<Object[], Object> factory = BY_INTERFACE.get(type).factory;
        if (factory == null) {
            throw new IllegalStateException("No library that is loaded implements " + type.getName()
                    + ". Put @javaClass(\"" + type.getName()
                    + "\") on a class that the library's entry imports, and call TsJni.load first.");
        }
        return factory.apply(arguments);
    }
}
