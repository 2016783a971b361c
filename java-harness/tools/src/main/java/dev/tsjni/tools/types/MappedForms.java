package dev.tsjni.tools.types;

import dev.tsjni.bridge.classes.AnyMapper;
import dev.tsjni.bridge.classes.Foreign;
import dev.tsjni.bridge.classes.LiveTypes;
import dev.tsjni.bridge.text.Json;
import java.nio.ByteBuffer;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/** Asks the application's mapper what JSON it writes for a type. A result is a `Form` of the command's model.ts. */
final class MappedForms {
    static final Json UNKNOWN = text("unknown");
    /** They stand for a class's type variables, which Jackson would erase. */
    private static final List<Class<?>> MARKERS = List.of(First.class, Second.class, Third.class, Fourth.class);

    private static final Map<String, String> SCALARS =
            Map.of("String", "string", "Number", "number", "Integer", "number", "Boolean", "boolean", "Null", "null");

    /** The names of the classes that the forms refer to. */
    final Set<String> mentioned = new LinkedHashSet<>();

    final Object writing;
    private final AnyMapper mapper;
    private final List<String> variables;
    private int depth;

    private interface First {}

    private interface Second {}

    private interface Third {}

    private interface Fourth {}

    /** {@code variables} are those of the class that is being described. */
    MappedForms(AnyMapper mapper, List<String> variables) {
        this.mapper = mapper;
        this.variables = variables;
        writing = mapper.writing();
    }

    static Json text(String type) {
        return Json.sparse().put("text", type);
    }

    /** The JavaType of the class that is being described. */
    Object selfTypeOf(Class<?> type) {
        List<Class<?>> markers = variables.size() <= MARKERS.size() ? MARKERS.subList(0, variables.size()) : List.of();
        return mapper.typeOf(
                type,
                markers.stream().map(each -> mapper.typeOf(each, List.of())).toList());
    }

    Json referenceTo(Object type) {
        return Json.sparse().put("java", javaTypeOf(type, 0));
    }

    private Json javaTypeOf(Object type, int level) {
        Class<?> raw = AnyMapper.rawOf(type);
        List<Json> arguments = level > 4
                ? List.of()
                : AnyMapper.argumentsOf(type).stream()
                        .map(each -> javaTypeOf(each, level + 1))
                        .toList();
        if (MARKERS.contains(raw)) {
            return Json.sparse().put("kind", "variable").put("name", variables.get(MARKERS.indexOf(raw)));
        }
        if (raw.isArray() || raw.isPrimitive()) {
            return raw.isPrimitive()
                    ? Json.sparse().put("kind", "primitive").put("name", raw.getName())
                    : Json.sparse()
                            .put("kind", "array")
                            .put("element", javaTypeOf(Foreign.call(type, "getContentType"), level));
        }
        mentioned.add(raw.getName());
        return Json.sparse().put("kind", "class").put("name", raw.getName()).put("arguments", arguments);
    }

    /** The form of a part of a value. {@code property} is a BeanProperty, or null. */
    Json partOf(Object type, Object property) {
        Class<?> raw = AnyMapper.rawOf(type);
        if (MARKERS.contains(raw) || LiveTypes.has(raw)) {
            return referenceTo(type);
        }
        if ((boolean) Foreign.call(type, "isReferenceType")) {
            return Json.sparse()
                    .put("union", List.of(partOf(Foreign.call(type, "getReferencedType"), property), text("null")));
        }
        Object own = property != null
                        && Foreign.call(property, "getType").equals(type)
                        && Foreign.has(property, "getSerializer")
                ? Foreign.call(property, "getSerializer")
                : null;
        return partOf(
                own != null ? own : Foreign.call(writing, "findPrimaryPropertySerializer", type, property),
                type,
                property);
    }

    private Json partOf(Object serializer, Object type, Object property) {
        Class<?> raw = AnyMapper.rawOf(type);
        boolean isByClass = MARKERS.contains(raw)
                || LiveTypes.has(raw)
                || (raw.getClassLoader() != null && Foreign.call(writing, "findTypeSerializer", type) != null);
        return isByClass ? referenceTo(type) : formOf(serializer, type, property, null);
    }

    /** {@code onProperty} gets each property of an object of this type. Without it, such an object is only referred to. */
    Json formOf(Object serializer, Object type, Object property, Consumer<Object> onProperty) {
        Class<?> raw = AnyMapper.rawOf(type);
        // Their serializers say that they write arrays.
        if (raw == byte[].class || raw == char[].class || ByteBuffer.class.isAssignableFrom(raw)) {
            return text("string").put("accepted", raw == char[].class ? null : "Uint8Array");
        }
        Json[] form = {UNKNOWN};
        if (depth < 16) {
            depth++;
            Foreign.call(
                    serializer,
                    "acceptJsonFormatVisitor",
                    visitor("Wrapper", (name, given) -> expect(name, given[0], type, property, onProperty, form)),
                    type);
            depth--;
        }
        return form[0];
    }

    private Object expect(
            String method, Object hint, Object type, Object property, Consumer<Object> onProperty, Json[] form) {
        String format = method.replaceAll("^expect|Format$", "");
        Object actual = hint == null ? type : hint;
        Class<?> raw = AnyMapper.rawOf(actual);
        if (SCALARS.containsKey(format)) {
            boolean isMoment = raw.getName().matches("java\\.util\\.Date|java\\.time\\.(Instant|\\w+DateTime)");
            form[0] = text(SCALARS.get(format))
                    .put("accepted", isMoment ? "Date" : format.equals("Integer") ? "bigint" : null);
            return !format.equals("String")
                    ? null
                    : visitor(
                            format,
                            (name, given) -> name.equals("enumTypes")
                                    ? form[0] = Json.sparse().put("literals", given[0])
                                    : null);
        }
        if (format.equals("Array") || format.equals("Map")) {
            String key = format.equals("Array") ? "array" : "record";
            form[0] = Json.sparse().put(key, UNKNOWN);
            return visitor(
                    format,
                    (name, given) -> name.equals("keyFormat") ? null : form[0].put(key, itemOf(given, property)));
        }
        if (format.equals("Object") && (onProperty == null || raw != AnyMapper.rawOf(type))) {
            form[0] = referenceTo(actual);
        } else if (format.equals("Object")) {
            form[0] = null;
            return visitor(format, (name, given) -> {
                if (given.length == 1) {
                    onProperty.accept(given[0]);
                }
                return null;
            });
        }
        return null;
    }

    /** A visitor is told either a serializer and a type, or the name of a scalar. */
    private Json itemOf(Object[] given, Object property) {
        if (given.length == 2) {
            return (boolean) Foreign.call(given[1], "isReferenceType")
                    ? partOf(given[1], property)
                    : partOf(given[0], given[1], property);
        }
        String name = ((Enum<?>) given[0]).name();
        return text(SCALARS.getOrDefault(name.charAt(0) + name.substring(1).toLowerCase(Locale.ROOT), "unknown"));
    }

    private Object visitor(String format, BiFunction<String, Object[], Object> body) {
        String name = format.equals("Wrapper") ? "JsonFormatVisitorWrapper" : "Json" + format + "FormatVisitor";
        return Foreign.implement(
                mapper.classNamed("jsonFormatVisitors." + name),
                (method, given) -> method.matches("get(Provider|Context)")
                        ? writing
                        : method.matches("set(Provider|Context)") ? null : body.apply(method, given));
    }
}
