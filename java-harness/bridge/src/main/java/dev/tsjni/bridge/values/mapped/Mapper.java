package dev.tsjni.bridge.values.mapped;

import dev.tsjni.bridge.classes.AnyMapper;
import java.lang.ref.WeakReference;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;

/**
 * The mapper of one library, which TypeScript knows by number. It refers to the application's classes, so only one of
 * those holds it strongly.
 */
public final class Mapper {
    private static final ClassValue<Map<String, Mapper>> HELD = new ClassValue<>() {
        @Override
        protected Map<String, Mapper> computeValue(Class<?> type) {
            return new ConcurrentHashMap<>();
        }
    };
    private static final List<WeakReference<Mapper>> NUMBERED = new ArrayList<>();
    /** Those that a builder has given, by the library's name. */
    private static final Map<ClassLoader, Map<String, WeakReference<Mapper>>> GIVEN = new WeakHashMap<>();

    private static final String FROM_BUILDER = "The mapper that was given to TsJni.builder()";

    private final int number;
    private final Map<String, Mapper> holder;
    private final Map<Class<?>, Boolean> plainScalars = new ConcurrentHashMap<>();
    private volatile Copies copies;

    /** Hooks depend on the classes that have converters, so there is a copy of the mapper for each set of those. */
    private record Copies(AnyMapper original, Map<Set<String>, HookedMapper> byConverters) {}

    private Mapper(AnyMapper mapper, Map<String, Mapper> holder) {
        this.holder = holder;
        copies = new Copies(mapper, new ConcurrentHashMap<>());
        synchronized (NUMBERED) {
            NUMBERED.add(new WeakReference<>(this));
            number = NUMBERED.size();
        }
    }

    /** For a library that is about to be loaded. Gives the number. */
    public static int give(ClassLoader loader, Class<?> application, String library, Object mapper) {
        Mapper made = new Mapper(AnyMapper.of(mapper, FROM_BUILDER), HELD.get(application));
        made.holder.put(library, made);
        synchronized (GIVEN) {
            GIVEN.computeIfAbsent(loader, unused -> new HashMap<>()).put(library, new WeakReference<>(made));
        }
        return made.number;
    }

    /** Null if no builder has given it one. */
    private static Mapper givenTo(ClassLoader loader, String library) {
        synchronized (GIVEN) {
            WeakReference<Mapper> entry = GIVEN.getOrDefault(loader, Map.of()).get(library);
            return entry == null ? null : entry.get();
        }
    }

    /** For a library that is loaded already, as it is when a test has made a new Spring context. */
    public static void replace(ClassLoader loader, String library, Object mapper) {
        AnyMapper next = AnyMapper.of(mapper, FROM_BUILDER);
        Mapper present = givenTo(loader, library);
        if (present != null && present.copies.original.mapper() == mapper) {
            return;
        }
        if (present == null
                || present.plainScalars.entrySet().stream()
                        .anyMatch(each -> next.writesPlainly(each.getKey()) != each.getValue())) {
            throw new IllegalStateException("The library \"" + library + "\" is loaded already, "
                    + (present == null
                            ? "without a mapper from a builder"
                            : "with a mapper that writes numbers or strings in another way")
                    + ". Give the mapper at its first load, or call TsJni.unload before this one.");
        }
        present.copies = new Copies(next, new ConcurrentHashMap<>());
    }

    public static void forget(ClassLoader loader, String library) {
        Mapper present = givenTo(loader, library);
        if (present != null) {
            present.holder.remove(library, present);
            synchronized (GIVEN) {
                GIVEN.get(loader).remove(library);
            }
        }
    }

    /** The number of the one that a static method gives, such as `com.shop.Json::mapper`. */
    static int named(String name, ClassLoader loader) {
        Method method = AnyMapper.methodNamed(name, loader);
        Map<String, Mapper> holder = HELD.get(method.getDeclaringClass());
        if (!holder.containsKey(name)) {
            holder.putIfAbsent(name, new Mapper(AnyMapper.from(method, name), holder));
        }
        return holder.get(name).number;
    }

    public static WeakReference<Mapper> numbered(int number) {
        synchronized (NUMBERED) {
            return NUMBERED.get(number - 1);
        }
    }

    public static Mapper in(WeakReference<Mapper> reference) {
        Mapper mapper = reference.get();
        if (mapper == null) {
            throw new IllegalStateException("The library of this mapper was unloaded.");
        }
        return mapper;
    }

    public boolean writesPlainly(Class<?> scalar) {
        return plainScalars.computeIfAbsent(scalar, copies.original::writesPlainly);
    }

    HookedMapper hookedFor(Set<String> converted) {
        Copies present = copies;
        HookedMapper found = present.byConverters.get(converted);
        return found != null
                ? found
                : present.byConverters.computeIfAbsent(converted, names -> new HookedMapper(present.original, names));
    }
}
