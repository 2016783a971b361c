package dev.tsjni.bridge.classes;

import java.lang.invoke.MethodType;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;

/** An ObjectMapper of Jackson 2 or 3, whose classes differ mostly in their packages. */
public record AnyMapper(Object mapper, Class<?> base) {
    private static final List<String> CLASSES =
            List.of("com.fasterxml.jackson.databind.ObjectMapper", "tools.jackson.databind.ObjectMapper");

    /** {@code source} says where it has come from. */
    public static AnyMapper of(Object mapper, String source) {
        Class<?> base = mapper == null ? null : Foreign.ancestorNamed(mapper.getClass(), CLASSES);
        if (base == null) {
            String what = mapper == null ? "null" : "a " + mapper.getClass().getName();
            throw new IllegalArgumentException(
                    source + " is " + what + ", but must be an ObjectMapper of Jackson 2 or 3.");
        }
        AnyMapper found = new AnyMapper(mapper, base);
        Object format = Foreign.call(
                Foreign.call(mapper, found.isThree() ? "tokenStreamFactory" : "getFactory"), "getFormatName");
        if (!"JSON".equals(format)) {
            throw new IllegalArgumentException(source + " writes " + format + ". Give the mapper that writes JSON.");
        }
        return found;
    }

    /** Finds the static method of a name such as `com.shop.Json::mapper`. */
    public static Method methodNamed(String name, ClassLoader loader) {
        String[] parts = name.split("::");
        try {
            Method method = Class.forName(parts[0], false, loader).getDeclaredMethod(parts[1]);
            if (Modifier.isStatic(method.getModifiers())) {
                method.trySetAccessible();
                return method;
            }
            throw new IllegalArgumentException("The mapper " + name + " is not static. Make it so.");
        } catch (ClassNotFoundException e) {
            throw new IllegalArgumentException(
                    "The class of the mapper " + name + " is not on the class path. Check its full name.", e);
        } catch (NoSuchMethodException e) {
            throw new IllegalArgumentException(
                    "The mapper " + name + " must be a static method without parameters, and " + parts[0]
                            + " has none of that name.",
                    e);
        }
    }

    public static AnyMapper from(Method method, String name) {
        return of(Foreign.invoke(method, null), "What " + name + " gives");
    }

    public boolean isThree() {
        return base.getName().startsWith("tools.");
    }

    /** The name starts below the package of ObjectMapper. */
    public Class<?> classNamed(String name) {
        return Foreign.beside(base, base.getPackageName() + "." + name);
    }

    /** A JavaType. An array's one argument is its component. */
    public Object typeOf(Class<?> raw, List<?> arguments) {
        Object factory = Foreign.call(mapper, "getTypeFactory");
        if (arguments.isEmpty() || (!raw.isArray() && arguments.size() != raw.getTypeParameters().length)) {
            return Foreign.call(factory, "constructType", raw);
        }
        Object[] types = arguments.toArray((Object[]) Array.newInstance(classNamed("JavaType"), 0));
        return raw.isArray()
                ? Foreign.call(factory, "constructArrayType", types[0])
                : Foreign.call(factory, "constructParametricType", raw, types);
    }

    public static Class<?> rawOf(Object javaType) {
        return (Class<?>) Foreign.call(javaType, "getRawClass");
    }

    /** The JavaTypes that {@link #typeOf} would make it of. */
    public static List<?> argumentsOf(Object javaType) {
        Class<?> raw = rawOf(javaType);
        List<?> bound = raw.isArray()
                ? List.of(Foreign.call(javaType, "getContentType"))
                : (List<?>) Foreign.call(Foreign.call(javaType, "getBindings"), "getTypeParameters");
        return raw.isArray() || bound.size() == raw.getTypeParameters().length ? bound : List.of();
    }

    /** What finds serializers. */
    public Object writing() {
        return Foreign.call(mapper, isThree() ? "_serializationContext" : "getSerializerProviderInstance");
    }

    /** What finds deserializers. */
    public Object reading() {
        return isThree()
                ? Foreign.call(mapper, "_deserializationContext")
                : Foreign.call(
                        Foreign.call(mapper, "getDeserializationContext"),
                        "createDummyInstance",
                        Foreign.call(mapper, "getDeserializationConfig"));
    }

    /** Whether it writes a String, a primitive or a box as any JSON has it. Many write a long as a string. */
    public boolean writesPlainly(Class<?> scalar) {
        Class<?> serializer =
                Foreign.call(writing(), "findValueSerializer", scalar).getClass();
        boolean isOwn = serializer.getPackageName().startsWith(base.getPackageName());
        if (scalar == String.class || scalar == char.class || scalar == Character.class) {
            return isOwn;
        }
        Object zero = Array.get(
                Array.newInstance(MethodType.methodType(scalar).unwrap().returnType(), 1), 0);
        Object plain = Foreign.call(mapper, "writer");
        return isOwn
                && !((String) Foreign.call(Foreign.call(plain, "withoutRootName"), "writeValueAsString", zero))
                        .startsWith("\"");
    }
}
