package dev.tsjni.bridge.values;

import dev.tsjni.bridge.reflect.Declared;
import dev.tsjni.bridge.reflect.Members;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.nio.ByteBuffer;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Picks the kind of each type. Core's table of values names most types, and the registry has those names. Only what C++
 * converts, and the families that take a look at a class's structure, are spelt out here. So is the future, for a
 * quick start.
 */
final class Kinds {
    private Kinds() {}

    static Shape create(ShapeRegistry registry, FullType type) {
        Class<?> raw = type.raw();
        if (registry.custom.contains(raw.getName())) {
            return new CustomShape(registry, type);
        }
        if (raw == void.class || raw == Void.class) {
            return new VoidShape(registry, type);
        }
        if (BoxShape.codeOf(raw) != 0) {
            return raw.isPrimitive() ? new PrimitiveShape(registry, type) : new BoxShape(registry, type);
        }
        if (raw == String.class) {
            return new StringShape(registry, type);
        }
        if (raw.isArray()) {
            boolean primitive = raw.getComponentType().isPrimitive();
            return primitive ? new PrimitiveArrayShape(registry, type) : new ListShape(registry, type);
        }
        String named = registry.kindsByClass.get(raw.getName());
        return named != null ? createNamed(named, registry, type) : createForFamily(registry, type);
    }

    private static Shape createNamed(String kind, ShapeRegistry registry, FullType type) {
        // Most libraries have a future, and the first reflective call makes method handles, which would slow the start.
        if (kind.equals("future")) {
            return new FutureShape(registry, type);
        }
        String name = Character.toUpperCase(kind.charAt(0)) + kind.substring(1) + "Shape";
        try {
            Class<?> shape = Class.forName(Kinds.class.getPackageName() + "." + name);
            return (Shape) shape.getDeclaredConstructor(ShapeRegistry.class, FullType.class)
                    .newInstance(registry, type);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(
                    "The table of values has the kind \"" + kind + "\", so the bridge needs a class " + name
                            + " with a constructor (ShapeRegistry, FullType).",
                    e);
        }
    }

    private static Shape createForFamily(ShapeRegistry registry, FullType type) {
        Class<?> raw = type.raw();
        if (Containers.supports(raw)) {
            if (Map.class.isAssignableFrom(raw)) {
                return new MapShape(registry, type);
            }
            return Set.class.isAssignableFrom(raw) ? new SetShape(registry, type) : new ListShape(registry, type);
        }
        if (raw.isEnum()) {
            return new EnumShape(registry, type);
        }
        if (registry.isJson && JsonNodeShape.baseOf(raw) != null) {
            return new JsonNodeShape(registry, type);
        }
        if (registry.isJson
                && !SealedShape.supports(raw)
                && (registry.beans.contains(raw.getName()) || DataClassShape.supports(raw))) {
            return new DataClassShape(registry, type);
        }
        if (raw.isRecord()) {
            return new RecordShape(registry, type);
        }
        if (registry.beans.contains(raw.getName())) {
            return new BeanShape(registry, type);
        }
        return SealedShape.supports(raw) ? new SealedShape(registry, type) : new ObjectShape(registry, type);
    }

    /** The type by which an object of this class is copied when nothing declares one. */
    static Class<?> copiedAs(ShapeRegistry registry, Class<?> type) {
        for (Class<?> each = type; each != null; each = each.getSuperclass()) {
            if (registry.custom.contains(each.getName()) || registry.beans.contains(each.getName()) || each.isEnum()) {
                return each;
            }
        }
        for (Class<?> family : List.of(Set.class, Map.class, Collection.class, ByteBuffer.class)) {
            if (family.isAssignableFrom(type)) {
                return family;
            }
        }
        return registry.isJson ? jsonClassOf(registry, type) : type;
    }

    private static Class<?> jsonClassOf(ShapeRegistry registry, Class<?> type) {
        for (Class<?> each : Declared.ancestorsOf(type)) {
            String kind = registry.kindsByClass.get(each.getName());
            if ("time".equals(kind) || "identifier".equals(kind)) {
                return each;
            }
        }
        if (Proxy.isProxyClass(type) && type.getInterfaces().length > 0) {
            return type.getInterfaces()[0];
        }
        // The subclasses that Hibernate, Spring and Mockito write have getters for their own machinery.
        boolean isGenerated = type.getName().matches(".*(\\$HibernateProxy|\\$MockitoMock|\\$ByteBuddy|CGLIB\\$\\$).*");
        return isGenerated ? type.getSuperclass() : type;
    }

    /** What a functional interface's method gives, or null. */
    static FullType functionResultOf(FullType type) {
        Method function = Members.functionOf(type.raw());
        return function == null ? null : Signatures.of(function, type, null).get(function.getParameterCount());
    }
}
