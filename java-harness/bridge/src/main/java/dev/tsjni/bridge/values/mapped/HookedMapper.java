package dev.tsjni.bridge.values.mapped;

import dev.tsjni.bridge.classes.AnyMapper;
import dev.tsjni.bridge.classes.Foreign;
import dev.tsjni.bridge.classes.LiveTypes;
import dev.tsjni.bridge.values.shapes.Shape;
import dev.tsjni.bridge.values.types.FullType;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** A copy of the application's mapper, which leaves to tsjni what stays live and what has a converter. */
final class HookedMapper {
    private final AnyMapper original;
    private final Set<String> converted;
    private final Object mapper;
    private final Function<BiFunction<String, Object[], Object>, Object> serializers;
    private final Function<BiFunction<String, Object[], Object>, Object> deserializers;
    private final Map<FullType, Object> writers = new ConcurrentHashMap<>();
    private final Map<FullType, Object> readers = new ConcurrentHashMap<>();
    private final Method write;
    private final Method read;

    HookedMapper(AnyMapper original, Set<String> converted) {
        this.original = original;
        this.converted = converted;
        String prefix = original.isThree() ? "Value" : "Json";
        serializers = Subclasses.of(original.classNamed(prefix + "Serializer"), "serialize", "serializeWithType");
        deserializers =
                Subclasses.of(original.classNamed(prefix + "Deserializer"), "deserialize", "deserializeWithType");
        Object hooks = Subclasses.of(
                        original.classNamed("introspect.NopAnnotationIntrospector"),
                        "findSerializer",
                        "findContentSerializer",
                        "findDeserializer")
                .apply((name, arguments) -> hookFor(name, arguments[arguments.length - 1]));
        mapper = original.isThree() ? rebuiltWith(hooks) : copiedWith(hooks);
        write = Foreign.methodFor(original.classNamed("ObjectWriter"), "writeValueAsString", "");
        read = Foreign.methodFor(original.classNamed("ObjectReader"), "readValue", "");
    }

    private Object before(Object hooks, Object introspector) {
        return introspector == null
                ? hooks
                : Foreign.create(original.classNamed("introspect.AnnotationIntrospectorPair"), hooks, introspector);
    }

    private Object rebuiltWith(Object hooks) {
        Object builder = Foreign.call(original.mapper(), "rebuild");
        Foreign.call(builder, "annotationIntrospector", before(hooks, Foreign.call(builder, "annotationIntrospector")));
        return Foreign.call(builder, "build");
    }

    private Object copiedWith(Object hooks) {
        Object copy;
        try {
            copy = Foreign.call(original.mapper(), "copy");
        } catch (IllegalStateException e) {
            // It is of a subclass that does not override copy().
            copy = Foreign.create(original.base(), original.mapper());
        }
        Object writing = Foreign.call(Foreign.call(copy, "getSerializationConfig"), "getAnnotationIntrospector");
        Object reading = Foreign.call(Foreign.call(copy, "getDeserializationConfig"), "getAnnotationIntrospector");
        return Foreign.call(copy, "setAnnotationIntrospectors", before(hooks, writing), before(hooks, reading));
    }

    /** Jackson asks this of each class and of each property. Null leaves it to Jackson. */
    private Object hookFor(String question, Object annotated) {
        Object javaType = Foreign.call(annotated, "getType");
        boolean isOfContent = question.equals("findContentSerializer");
        javaType = isOfContent && javaType != null ? Foreign.call(javaType, "getContentType") : javaType;
        if (javaType == null || !isLive(AnyMapper.rawOf(javaType))) {
            return null;
        }
        FullType type = fullTypeOf(javaType);
        if (question.equals("findDeserializer")) {
            return deserializers.apply((name, arguments) -> readLive(type, arguments[0], arguments[1]));
        }
        // A class is asked about by the value's own class, and a property by its declared type.
        boolean isDeclared =
                isOfContent || !annotated.getClass().getSimpleName().equals("AnnotatedClass");
        return serializers.apply((name, arguments) -> {
            Crossing crossing = Crossing.current();
            Shape shape = isDeclared
                    ? crossing.registry.shapeOf(type)
                    : crossing.registry.shapeOfClass(arguments[0].getClass());
            return Foreign.call(arguments[1], "writeString", crossing.standInFor(arguments[0], shape));
        });
    }

    boolean isLive(Class<?> type) {
        return LiveTypes.has(type)
                || Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
                        .anyMatch(each -> converted.contains(each.getName()));
    }

    private static Object readLive(FullType type, Object parser, Object context) {
        Crossing crossing = Crossing.current();
        String json = Foreign.call(context, "readTree", parser).toString();
        if (crossing.convert == null) {
            throw new IllegalArgumentException("expected " + type + ", but got data.");
        }
        return crossing.convert.apply(crossing.registry.shapeOf(type).id, json);
    }

    private static FullType fullTypeOf(Object javaType) {
        return fullTypeOf(javaType, 0);
    }

    /** A type such as {@code Enum<E extends Enum<E>>} contains itself. */
    private static FullType fullTypeOf(Object javaType, int depth) {
        List<?> arguments = depth > 8 ? List.of() : AnyMapper.argumentsOf(javaType);
        return new FullType(
                AnyMapper.rawOf(javaType),
                arguments.stream().map(each -> fullTypeOf(each, depth + 1)).toList());
    }

    private Object javaTypeOf(FullType type) {
        return original.typeOf(
                type.raw(), type.arguments().stream().map(this::javaTypeOf).toList());
    }

    String write(FullType type, Object value) {
        Object writer = writers.get(type);
        return (String)
                Foreign.invoke(write, writer != null ? writer : writers.computeIfAbsent(type, this::writerFor), value);
    }

    /** As in Spring, an object is written by its own class, and the elements of a container know their declared type. */
    private Object writerFor(FullType type) {
        Object javaType = javaTypeOf(type);
        boolean holds = (boolean) Foreign.call(javaType, "isContainerType")
                || (boolean) Foreign.call(javaType, "isReferenceType");
        Object writer = Foreign.call(mapper, "writer");
        return holds ? Foreign.call(writer, "forType", javaType) : writer;
    }

    Object read(FullType type, String json) {
        Object reader = readers.get(type);
        if (reader == null) {
            reader = readers.computeIfAbsent(type, each -> Foreign.call(mapper, "readerFor", javaTypeOf(each)));
        }
        return Foreign.invoke(read, reader, json);
    }
}
