package dev.tsjni.bridge.values;

import dev.tsjni.bridge.Json;
import java.util.List;

/** Any other type, Object among them. A body starts with the number of the value's actual shape. */
final class ObjectShape extends Shape {
    ObjectShape(ShapeRegistry registry, FullType type) {
        super(registry, type);
    }

    @Override
    void describe(Json json) {
        if (type.raw() == Iterable.class) {
            json.put("element", registry.shapeOf(new FullType(List.class, List.of(type.argument(0)))).id);
        }
        FullType result = type.arguments().isEmpty() ? null : Kinds.functionResultOf(type);
        if (result != null) {
            json.put("result", registry.shapeOf(result).id);
        }
    }

    @Override
    void write(Writer out, Object value) {
        boolean copied = value != null && (out.deep || value instanceof String || isBox(value));
        Shape actual = copied ? registry.byClass.get(value.getClass()).get() : this;
        if (value == null) {
            out.putByte(NULL);
        } else if (actual instanceof ObjectShape) {
            out.putByte(REFERENCE);
            out.putReference(value);
        } else {
            out.putByte(BODY);
            out.putInt(actual.id);
            actual.writeBody(out, value);
        }
    }

    private static boolean isBox(Object value) {
        return value instanceof Integer || value instanceof Double || value instanceof Long || value instanceof Boolean;
    }

    @Override
    Object readBody(Reader in) {
        Shape actual = ShapeRegistry.shape(in.bytes.getInt());
        if (actual instanceof ObjectShape) {
            throw Reader.damaged();
        }
        return actual.readBody(in);
    }
}
