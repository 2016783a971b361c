package dev.tsjni.bridge.values;

import dev.tsjni.bridge.classes.DataClass;
import dev.tsjni.bridge.reflect.Access;
import dev.tsjni.bridge.values.containers.OptionalShape;
import dev.tsjni.bridge.values.scalars.BoxShape;
import dev.tsjni.bridge.values.scalars.NumeralShape;
import dev.tsjni.bridge.values.shapes.Shape;
import dev.tsjni.bridge.values.shapes.ShapeRegistry;
import dev.tsjni.bridge.values.structs.DataClassShape;
import dev.tsjni.bridge.values.untyped.JsonNodeShape;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;

/** One level of an object's data, for JSON.stringify and console.log of its handle. */
final class Contents {
    private Contents() {}

    /** One of the forms of `Contents` in core's contents.ts, and then its parts. The registry is that of `json`. */
    static Object[] of(ShapeRegistry registry, Object value) {
        Shape shape = registry.shapeOfClass(value.getClass());
        List<Object> parts = new ArrayList<>();
        if (shape instanceof JsonNodeShape node) {
            return new Object[] {"value", node.contentOf(value)};
        } else if (shape instanceof OptionalShape) {
            return new Object[] {"value", OptionalShape.contentOf(value)};
        } else if (value instanceof AtomicReference<?> reference) {
            return new Object[] {"value", reference.get()};
        } else if (value instanceof AtomicBoolean flag) {
            return new Object[] {"value", flag.get()};
        } else if (shape instanceof BoxShape) {
            return new Object[] {"value", value};
        } else if (value instanceof BigInteger || shape instanceof NumeralShape) {
            return new Object[] {"number", value.toString()};
        } else if (shape.textOf(value) != null) {
            return new Object[] {"value", shape.textOf(value)};
        } else if (shape instanceof DataClassShape data) {
            parts.add("properties");
            for (DataClassShape.Output output : data.outputs()) {
                parts.addAll(Arrays.asList(output.name(), Access.read(output.reader(), value)));
            }
        } else if (value instanceof Map<?, ?> map) {
            parts.add("entries");
            map.forEach((key, item) -> parts.addAll(Arrays.asList(key, item)));
        } else if (value instanceof Map.Entry<?, ?> entry) {
            return new Object[] {"entries", entry.getKey(), entry.getValue()};
        } else if (value instanceof Throwable thrown) {
            return new Object[] {"properties", "name", thrown.getClass().getName(), "message", thrown.getMessage()};
        } else if (value instanceof ByteBuffer buffer) {
            byte[] bytes = new byte[buffer.remaining()];
            buffer.get(buffer.position(), bytes);
            return new Object[] {"value", bytes};
        } else if (value instanceof Collection<?> items) {
            // Any other Iterable may be endless, or be used up by a look at it.
            parts.add("items");
            parts.addAll(Arrays.asList(items.toArray()));
        } else if (value.getClass().isArray()) {
            parts.add("items");
            for (int i = 0; i < Array.getLength(value); i++) {
                parts.add(Array.get(value, i));
            }
        } else {
            String text = String.valueOf(value.toString());
            Object[] fields = text.startsWith(value.getClass().getName() + "@") ? fieldsOf(value) : new Object[0];
            return fields.length > 1 ? fields : new Object[] {"value", text};
        }
        return parts.toArray();
    }

    /** In the form "properties". A getter may do anything, which a line in a log must not. */
    static Object[] fieldsOf(Object value) {
        List<Object> parts = new ArrayList<>(List.of("properties"));
        for (DataClass.Shown property : DataClassShape.storedIn(value.getClass())) {
            Field field = (Field) property.field().source();
            if (field.trySetAccessible()) {
                parts.addAll(Arrays.asList(property.name(), Access.read(field, value)));
            }
        }
        return parts.toArray();
    }
}
