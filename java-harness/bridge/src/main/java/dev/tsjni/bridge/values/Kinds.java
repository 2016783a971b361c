package dev.tsjni.bridge.values;

import dev.tsjni.bridge.reflect.Declared;
import dev.tsjni.bridge.values.containers.Containers;
import dev.tsjni.bridge.values.containers.ListShape;
import dev.tsjni.bridge.values.containers.MapShape;
import dev.tsjni.bridge.values.containers.OptionalShape;
import dev.tsjni.bridge.values.containers.SetShape;
import dev.tsjni.bridge.values.references.BufferShape;
import dev.tsjni.bridge.values.references.CustomShape;
import dev.tsjni.bridge.values.references.FutureShape;
import dev.tsjni.bridge.values.references.InputShape;
import dev.tsjni.bridge.values.references.OutputShape;
import dev.tsjni.bridge.values.references.PrimitiveArrayShape;
import dev.tsjni.bridge.values.references.PublisherShape;
import dev.tsjni.bridge.values.scalars.BigDecimalShape;
import dev.tsjni.bridge.values.scalars.BigIntegerShape;
import dev.tsjni.bridge.values.scalars.BoxShape;
import dev.tsjni.bridge.values.scalars.EnumShape;
import dev.tsjni.bridge.values.scalars.IdentifierShape;
import dev.tsjni.bridge.values.scalars.PrimitiveShape;
import dev.tsjni.bridge.values.scalars.StringShape;
import dev.tsjni.bridge.values.scalars.UuidShape;
import dev.tsjni.bridge.values.scalars.VoidShape;
import dev.tsjni.bridge.values.shapes.KindChoice;
import dev.tsjni.bridge.values.shapes.Shape;
import dev.tsjni.bridge.values.shapes.ShapeRegistry;
import dev.tsjni.bridge.values.structs.BeanShape;
import dev.tsjni.bridge.values.structs.DataClassShape;
import dev.tsjni.bridge.values.structs.RecordShape;
import dev.tsjni.bridge.values.structs.SealedShape;
import dev.tsjni.bridge.values.time.DurationShape;
import dev.tsjni.bridge.values.time.InstantShape;
import dev.tsjni.bridge.values.time.TimeShape;
import dev.tsjni.bridge.values.types.FullType;
import dev.tsjni.bridge.values.untyped.JsonNodeShape;
import dev.tsjni.bridge.values.untyped.ObjectShape;
import java.lang.reflect.Proxy;
import java.nio.ByteBuffer;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Picks the kind of each type. Core's table of values names most types, and the registry has those names. Only what C++
 * converts, and the families that take a look at a class's structure, are told apart here.
 */
public final class Kinds implements KindChoice {
    private Kinds() {}

    public static ShapeRegistry newRegistry(String named, String custom, String beans, boolean isJson) {
        return new ShapeRegistry(new Kinds(), named, custom, beans, isJson);
    }

    @Override
    public Shape create(ShapeRegistry registry, FullType type) {
        return (Shape) createAny(registry, type);
    }

    /** This and the next two give an Object. For a Shape, the verifier would load the class of every kind at the start. */
    private static Object createAny(ShapeRegistry registry, FullType type) {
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

    private static Object createNamed(String kind, ShapeRegistry registry, FullType type) {
        return switch (kind) {
            case "bigDecimal" -> new BigDecimalShape(registry, type);
            case "bigInteger" -> new BigIntegerShape(registry, type);
            case "buffer" -> new BufferShape(registry, type);
            case "duration" -> new DurationShape(registry, type);
            case "future" -> new FutureShape(registry, type);
            case "identifier" -> new IdentifierShape(registry, type);
            case "input" -> new InputShape(registry, type);
            case "instant" -> new InstantShape(registry, type);
            case "optional" -> new OptionalShape(registry, type);
            case "output" -> new OutputShape(registry, type);
            case "publisher" -> new PublisherShape(registry, type);
            case "time" -> new TimeShape(registry, type);
            case "uuid" -> new UuidShape(registry, type);
            default ->
                throw new IllegalStateException(
                        "The table of values has the kind \"" + kind + "\", which Kinds.java lacks.");
        };
    }

    private static Object createForFamily(ShapeRegistry registry, FullType type) {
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

    @Override
    public Class<?> copiedAs(ShapeRegistry registry, Class<?> type) {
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
}
