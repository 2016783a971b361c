package dev.tsjni.bridge.values;

import dev.tsjni.bridge.classes.LiveTypes;
import dev.tsjni.bridge.reflect.Declared;
import dev.tsjni.bridge.reflect.Members;
import dev.tsjni.bridge.values.containers.Containers;
import dev.tsjni.bridge.values.containers.ListShape;
import dev.tsjni.bridge.values.containers.MapShape;
import dev.tsjni.bridge.values.containers.OptionalShape;
import dev.tsjni.bridge.values.containers.SetShape;
import dev.tsjni.bridge.values.mapped.MappedShape;
import dev.tsjni.bridge.values.mapped.Mapper;
import dev.tsjni.bridge.values.references.BufferShape;
import dev.tsjni.bridge.values.references.CustomShape;
import dev.tsjni.bridge.values.references.FutureShape;
import dev.tsjni.bridge.values.references.InputShape;
import dev.tsjni.bridge.values.references.ManyShape;
import dev.tsjni.bridge.values.references.OutputShape;
import dev.tsjni.bridge.values.references.PrimitiveArrayShape;
import dev.tsjni.bridge.values.references.PublisherShape;
import dev.tsjni.bridge.values.references.SingleShape;
import dev.tsjni.bridge.values.references.UnitShape;
import dev.tsjni.bridge.values.scalars.BigDecimalShape;
import dev.tsjni.bridge.values.scalars.BigIntegerShape;
import dev.tsjni.bridge.values.scalars.BoxShape;
import dev.tsjni.bridge.values.scalars.CharactersShape;
import dev.tsjni.bridge.values.scalars.EnumShape;
import dev.tsjni.bridge.values.scalars.IdentifierShape;
import dev.tsjni.bridge.values.scalars.NumeralShape;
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
import dev.tsjni.bridge.values.untyped.SequenceShape;
import java.lang.ref.WeakReference;
import java.lang.reflect.Proxy;
import java.nio.ByteBuffer;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Picks the kind of each type. Core's table of values names most types, and the registry has those names. Only what C++
 * converts, and the families that take a look at a class's structure, are told apart here.
 */
public final class Kinds implements KindChoice {
    /** Null if the built-in rules apply. */
    private final WeakReference<Mapper> mapper;

    private Kinds(WeakReference<Mapper> mapper) {
        this.mapper = mapper;
    }

    /** {@code mapper} is a mapper's number, or zero. */
    public static ShapeRegistry newRegistry(String named, String custom, String beans, boolean isJson, int mapper) {
        return new ShapeRegistry(new Kinds(mapper == 0 ? null : Mapper.numbered(mapper)), named, custom, beans, isJson);
    }

    @Override
    public Shape create(ShapeRegistry registry, FullType type) {
        return (Shape) (mapper == null ? createAny(registry, type) : createBesideMapper(registry, type));
    }

    private Object createBesideMapper(ShapeRegistry registry, FullType type) {
        Class<?> raw = type.raw();
        boolean isScalar = raw == String.class || BoxShape.codeOf(raw) != 0;
        String named = registry.kindsByClass.get(raw.getName());
        if (registry.custom.contains(raw.getName())
                || raw == void.class
                || raw == Void.class
                || "sequence".equals(named)) {
            return createAny(registry, type);
        }
        if (LiveTypes.has(raw)) {
            return named == null ? new ObjectShape(registry, type) : createAny(registry, type);
        }
        return isScalar && Mapper.in(mapper).writesPlainly(raw) || holdsLive(type)
                ? createAny(registry, type)
                : new MappedShape(registry, type, mapper);
    }

    /** Jackson would go by the classes of the elements, and take a function of a named class for a bean. */
    private static boolean holdsLive(FullType type) {
        boolean isContainer = type.raw().isArray() || type.raw() == Optional.class || Containers.supports(type.raw());
        return isContainer && type.arguments().stream().anyMatch(each -> LiveTypes.has(each.raw()) || holdsLive(each));
    }

    /** This and the others give an Object. For a Shape, the verifier would load the class of every kind at the start. */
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
            case "many" -> new ManyShape(registry, type);
            case "optional" -> new OptionalShape(registry, type);
            case "output" -> new OutputShape(registry, type);
            case "publisher" -> new PublisherShape(registry, type);
            case "sequence" -> new SequenceShape(registry, type);
            case "single" -> new SingleShape(registry, type);
            case "time" -> new TimeShape(registry, type);
            case "unit" -> new UnitShape(registry, type);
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
            if (registry.isJson) {
                DataClassShape.warnOfIgnoredAnnotations(raw);
            }
            return new EnumShape(registry, type);
        }
        if (registry.isJson && JsonNodeShape.baseOf(raw) != null) {
            return new JsonNodeShape(registry, type);
        }
        Class<?> foreign = registry.isJson && !Members.isFromJdk(raw) && !registry.beans.contains(raw.getName())
                ? foreignKindOf(raw)
                : null;
        if (foreign != null) {
            return foreign == NumeralShape.class
                    ? new NumeralShape(registry, type)
                    : new CharactersShape(registry, type);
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

    /** The class of the shape, which is also the type of all such values where none is declared. Null for another type. */
    private static Class<?> foreignKindOf(Class<?> type) {
        if (type == NumeralShape.class || Number.class.isAssignableFrom(type)) {
            return NumeralShape.class;
        }
        return type == CharactersShape.class || CharSequence.class.isAssignableFrom(type)
                ? CharactersShape.class
                : null;
    }

    @Override
    public Class<?> copiedAs(ShapeRegistry registry, Class<?> type) {
        for (Class<?> each = type; each != null; each = each.getSuperclass()) {
            if (registry.custom.contains(each.getName()) || registry.beans.contains(each.getName()) || each.isEnum()) {
                return each;
            }
        }
        if (mapper != null) {
            return type;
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
            if (kind != null && (each == type || kind.matches("time|identifier|bigDecimal|bigInteger"))) {
                return each;
            }
        }
        if (type != String.class && BoxShape.codeOf(type) == 0 && foreignKindOf(type) != null) {
            return foreignKindOf(type);
        }
        if (Proxy.isProxyClass(type) && type.getInterfaces().length > 0) {
            return type.getInterfaces()[0];
        }
        // The subclasses that Hibernate, Spring and Mockito write have getters for their own machinery.
        boolean isGenerated = type.getName().matches(".*(\\$HibernateProxy|\\$MockitoMock|\\$ByteBuddy|CGLIB\\$\\$).*");
        return isGenerated ? type.getSuperclass() : type;
    }
}
