package dev.tsjni.bridge.values.containers;

import dev.tsjni.bridge.reflect.Access;
import dev.tsjni.bridge.values.packets.Unfit;
import dev.tsjni.bridge.values.types.FullType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.IntFunction;

/** The JDK's collections and maps that can be copied, and how to make an empty one. */
public final class Containers {
    /** For an interface, the first of these that implements it. */
    private static final List<Class<?>> DEFAULTS = List.of(
            ArrayList.class,
            LinkedHashSet.class,
            TreeSet.class,
            LinkedList.class,
            LinkedHashMap.class,
            TreeMap.class,
            ConcurrentHashMap.class,
            ConcurrentSkipListMap.class);

    private Containers() {}

    /** A blocking queue is a channel between threads, and a copy of it would be of no use. */
    public static boolean supports(Class<?> type) {
        String home = type.getPackageName();
        return (home.equals("java.util") || home.equals("java.util.concurrent"))
                && (Collection.class.isAssignableFrom(type) || Map.class.isAssignableFrom(type))
                && !BlockingQueue.class.isAssignableFrom(type)
                && (type == EnumSet.class || type == EnumMap.class || constructorOf(type) != null);
    }

    private static Constructor<?> constructorOf(Class<?> type) {
        Class<?> concrete = type;
        for (Class<?> each : DEFAULTS) {
            if (Modifier.isAbstract(concrete.getModifiers()) && type.isAssignableFrom(each)) {
                concrete = each;
            }
        }
        try {
            return Modifier.isPublic(concrete.getModifiers()) ? concrete.getConstructor() : null;
        } catch (NoSuchMethodException e) {
            return null;
        }
    }

    /** Takes the number of elements to come. */
    @SuppressWarnings({"unchecked", "rawtypes"})
    static IntFunction<Object> factoryOf(FullType type) {
        Class<?> raw = type.raw();
        Class keys = type.argument(0).raw();
        if (raw.isArray() || raw.isAssignableFrom(ArrayList.class)) {
            return ArrayList::new;
        }
        if (raw == Map.class || raw == LinkedHashMap.class) {
            return size -> new LinkedHashMap<>(size + size / 3 + 1);
        }
        if (raw == EnumSet.class || raw == EnumMap.class) {
            return size -> raw == EnumSet.class ? EnumSet.noneOf(keys) : new EnumMap(keys);
        }
        Constructor<?> constructor = constructorOf(raw);
        return size -> Access.create(constructor);
    }

    static Unfit duplicate(FullType type, Object key) {
        return new Unfit("two entries of a " + type
                + " differ in TypeScript but are equal in Java, so one would be lost: " + key);
    }
}
