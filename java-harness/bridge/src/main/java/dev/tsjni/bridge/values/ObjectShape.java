package dev.tsjni.bridge.values;

import dev.tsjni.bridge.Json;
import java.util.List;

/** Any other type, Object among them. A body starts with the number of the value's actual shape. */
class ObjectShape extends Shape {
    /** It says nothing of its values but that they may be strings or boxes. */
    private final boolean copiesAll;

    ObjectShape(ShapeRegistry registry, FullType type) {
        super(registry, type);
        copiesAll = registry.isJson
                && (type.raw().isAssignableFrom(String.class) || type.raw().isAssignableFrom(Long.class));
    }

    @Override
    void describe(Json json) {
        json.put("copiesAll", copiesAll());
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
        if (value == null) {
            out.putByte(NULL);
        } else if (value instanceof String text) {
            out.putByte(STRING);
            out.putString(text);
        } else if (value instanceof Integer number) {
            out.putByte(INT);
            out.putInt(number);
        } else if (value instanceof Double number && Math.rint(number) != number) {
            out.putByte(DOUBLE);
            out.putDouble(number);
        } else if (value instanceof Boolean flag) {
            out.putByte(flag ? TRUE : FALSE);
        } else {
            writeByClass(out, value);
        }
    }

    private void writeByClass(Writer out, Object value) {
        Shape actual = out.deep || copiesAll() || isBox(value)
                ? registry.byClass.get(value.getClass()).get()
                : null;
        if (actual instanceof JsonNodeShape node) {
            node.write(out, value);
        } else if (actual == null || actual instanceof ObjectShape) {
            out.putByte(REFERENCE);
            out.putReference(value);
        } else {
            out.losesClasses |= !(actual instanceof ContainerShape);
            out.putByte(BODY);
            out.putInt(actual.id);
            actual.writeBody(out, value);
        }
    }

    @Override
    Object read(Reader in) {
        return type.raw().cast(readAny(in));
    }

    final Object readAny(Reader in) {
        byte tag = in.bytes.get();
        return switch (tag) {
            case STRING -> in.string();
            case INT -> in.bytes.getInt();
            case DOUBLE -> in.bytes.getDouble();
            case FALSE, TRUE -> tag == TRUE;
            case BODY -> readBody(in);
            default -> read(in, tag);
        };
    }

    boolean copiesAll() {
        return copiesAll;
    }

    private static boolean isBox(Object value) {
        return value instanceof Double
                || value instanceof Long
                || value instanceof Float
                || value instanceof Short
                || value instanceof Byte
                || value instanceof Character;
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
