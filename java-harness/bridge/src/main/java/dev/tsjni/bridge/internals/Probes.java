package dev.tsjni.bridge.internals;

import dev.tsjni.bridge.background.Loaders;
import dev.tsjni.bridge.background.Log;
import dev.tsjni.bridge.jdk.Privates;
import dev.tsjni.bridge.jdk.TestSwitch;
import java.lang.ref.Reference;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Java's probes for core's table of internals. Each runs once, when its internal is first needed. */
public final class Probes {
    private static final Map<String, Boolean> FOUND = new ConcurrentHashMap<>();
    private static final Map<String, String> WARNINGS = new ConcurrentHashMap<>();

    private Probes() {}

    /** What to log if this internal turns out to be missing. */
    static void explain(String id, String warning) {
        WARNINGS.put(id, warning);
        if (FOUND.containsKey(id)) {
            run(id);
        }
    }

    public static boolean lacks(String id) {
        return Boolean.FALSE.equals(run(id));
    }

    /** Null if it does not apply. */
    static Boolean run(String id) {
        if (id.equals("jdk-thread-dump") && !ThreadDumps.exist()) {
            return null;
        }
        Boolean found = FOUND.get(id);
        if (found == null) {
            found = !TestSwitch.isOff(id) && probe(id);
            FOUND.put(id, found);
        }
        String warning = found ? null : WARNINGS.remove(id);
        if (warning != null) {
            Log.write("warning", warning);
        }
        return found;
    }

    private static boolean probe(String id) {
        return switch (id) {
            case "jdk-caller-sensitive" -> classNamed("jdk.internal.reflect.CallerSensitive") != null;
            case "jdk-list-classes" ->
                List.of(0, 0, 0).getClass().getName().equals("java.util.ImmutableCollections$ListN")
                        && classNamed("java.util.Arrays$ArrayList") != null;
            case "jdk-heap-walk" ->
                hasField(Reference.class, "referent", "Ljava/lang/Object;")
                        && hasField(Class.class, "classValueMap", "Ljava/lang/ClassValue$ClassValueMap;")
                        && hasField(Class.class, "classData", "Ljava/lang/Object;");
            case "jdk-shutdown-hooks" -> hasMethod("java.lang.Shutdown.shutdown");
            case "jdk-idle-frames" ->
                IdleFrames.SCHEDULED.stream().allMatch(Probes::hasMethod)
                        && IdleFrames.IDLE.stream().allMatch(Probes::hasMethod);
            case "jdk-thread-dump" -> ThreadDumps.showInitialisers();
            default ->
                throw new IllegalArgumentException("The table of internals has " + id + ", which Probes.java lacks.");
        };
    }

    private static Class<?> classNamed(String name) {
        return Loaders.find(name, null);
    }

    /** Reflection hides those of Class. */
    private static boolean hasField(Class<?> owner, String name, String descriptor) {
        try {
            return Privates.reflect(owner, name, descriptor, false) != null;
        } catch (NoSuchFieldError e) {
            return false;
        }
    }

    private static boolean hasMethod(String qualified) {
        int dot = qualified.lastIndexOf('.');
        Class<?> owner = classNamed(qualified.substring(0, dot));
        for (Method method : owner == null ? new Method[0] : owner.getDeclaredMethods()) {
            if (method.getName().equals(qualified.substring(dot + 1))) {
                return true;
            }
        }
        return false;
    }
}
