package dev.tsjni.bridge.classes;

import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Calls a library that the application may have, and that the bridge is not compiled against. */
public final class Foreign {
    private static final ClassValue<Map<String, List<Method>>> METHODS = new ClassValue<>() {
        @Override
        protected Map<String, List<Method>> computeValue(Class<?> type) {
            return new ConcurrentHashMap<>();
        }
    };

    private Foreign() {}

    /** A class that the other one can see. */
    public static Class<?> beside(Class<?> neighbour, String name) {
        Class<?> found = find(neighbour, name);
        if (found == null) {
            throw new IllegalStateException(
                    "tsjni needs " + name + " beside " + neighbour.getName() + ". Add or upgrade its library.");
        }
        return found;
    }

    /** Null if it can see none. */
    public static Class<?> find(Class<?> neighbour, String name) {
        try {
            return Class.forName(name, false, neighbour.getClassLoader());
        } catch (ClassNotFoundException e) {
            return null;
        }
    }

    /** The class or the supertype that has one of these names. Null if there is none. */
    public static Class<?> ancestorNamed(Class<?> type, Collection<String> names) {
        Class<?> found =
                type == null || names.contains(type.getName()) ? type : ancestorNamed(type.getSuperclass(), names);
        for (int i = 0; found == null && type != null && i < type.getInterfaces().length; i++) {
            found = ancestorNamed(type.getInterfaces()[i], names);
        }
        return found;
    }

    public static Object call(Object target, String name, Object... arguments) {
        return invoke(methodFor(target.getClass(), name, arguments), target, arguments);
    }

    public static Object callStatic(Class<?> owner, String name, Object... arguments) {
        return invoke(methodFor(owner, name, arguments), null, arguments);
    }

    public static boolean has(Object target, String name) {
        return !methodsNamed(target.getClass(), name).isEmpty();
    }

    public static Object create(Class<?> type, Object... arguments) {
        Constructor<?> constructor = choose(Stream.of(type.getDeclaredConstructors()), arguments, type.getName());
        constructor.trySetAccessible();
        try {
            return constructor.newInstance(arguments);
        } catch (ReflectiveOperationException e) {
            throw Foreign.<RuntimeException>rethrow(e);
        }
    }

    public static Object constant(Class<?> owner, String name) {
        try {
            return owner.getField(name).get(null);
        } catch (ReflectiveOperationException e) {
            throw unknown(owner.getName() + "." + name);
        }
    }

    /** {@code body} gets each method's name and its arguments. */
    public static Object implement(Class<?> type, BiFunction<String, Object[], Object> body) {
        return Proxy.newProxyInstance(
                type.getClassLoader(), new Class<?>[] {type}, (self, method, arguments) -> switch (method.getName()) {
                    case "equals" -> self == arguments[0];
                    case "hashCode" -> System.identityHashCode(self);
                    case "toString" -> "tsjni's " + type.getSimpleName();
                    default -> body.apply(method.getName(), arguments);
                });
    }

    /** The most specific public one that takes these arguments. */
    public static Method methodFor(Class<?> type, String name, Object... arguments) {
        return choose(methodsNamed(type, name).stream(), arguments, type.getName() + "." + name);
    }

    /** It throws what the method threw, checked or not. */
    public static Object invoke(Method method, Object target, Object... arguments) {
        try {
            return method.invoke(target, arguments);
        } catch (ReflectiveOperationException e) {
            throw Foreign.<RuntimeException>rethrow(e);
        }
    }

    private static List<Method> methodsNamed(Class<?> type, String name) {
        return METHODS.get(type).computeIfAbsent(name, unused -> {
            List<Method> found = new ArrayList<>();
            // A class that its module does not export is called through its supertypes.
            for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
                for (Class<?> each : Stream.concat(Stream.of(owner), Stream.of(owner.getInterfaces()))
                        .toList()) {
                    Stream.of(each.getMethods())
                            .filter(method -> method.getName().equals(name)
                                    && method.trySetAccessible()
                                    && !found.contains(method))
                            .forEach(found::add);
                }
            }
            return found;
        });
    }

    private static <T extends Executable> T choose(Stream<T> candidates, Object[] arguments, String name) {
        return candidates
                .filter(each -> takes(
                        each,
                        Stream.of(arguments)
                                .map(value -> value == null ? null : value.getClass())
                                .toArray(Class<?>[]::new)))
                .reduce((best, other) -> takes(other, best.getParameterTypes())
                        ? best
                        : takes(best, other.getParameterTypes()) ? other : best)
                .orElseThrow(() -> unknown(name));
    }

    private static boolean takes(Executable callee, Class<?>[] given) {
        Class<?>[] types = callee.getParameterTypes();
        return types.length == given.length
                && IntStream.range(0, types.length)
                        .allMatch(i -> given[i] == null
                                || MethodType.methodType(types[i])
                                        .wrap()
                                        .returnType()
                                        .isAssignableFrom(given[i]));
    }

    private static IllegalStateException unknown(String name) {
        return new IllegalStateException(
                "This version of its library lacks the " + name + " that tsjni calls. Upgrade it.");
    }

    @SuppressWarnings("unchecked")
    private static <T extends Throwable> T rethrow(ReflectiveOperationException e) throws T {
        throw (T) (e instanceof InvocationTargetException ? e.getCause() : new IllegalStateException(e));
    }
}
