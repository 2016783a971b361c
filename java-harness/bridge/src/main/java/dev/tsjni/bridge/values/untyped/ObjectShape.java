package dev.tsjni.bridge.values.untyped;

import dev.tsjni.bridge.text.Json;
import dev.tsjni.bridge.values.containers.MapShape;
import dev.tsjni.bridge.values.containers.OptionalShape;
import dev.tsjni.bridge.values.packets.Reader;
import dev.tsjni.bridge.values.packets.Tag;
import dev.tsjni.bridge.values.packets.Writer;
import dev.tsjni.bridge.values.shapes.Shape;
import dev.tsjni.bridge.values.shapes.ShapeRegistry;
import dev.tsjni.bridge.values.types.FullType;
import dev.tsjni.bridge.values.types.Signatures;
import java.util.List;

/** Any other type, Object among them. A body starts with the number of the value's actual shape. */
public class ObjectShape extends Shape {
    /** It says nothing of its values but that they may be strings or boxes. */
    private final boolean copiesAll;

    public ObjectShape(ShapeRegistry registry, FullType type) {
        super(registry, type);
        copiesAll = registry.isJson
                && (type.raw().isAssignableFrom(String.class) || type.raw().isAssignableFrom(Long.class));
    }

    @Override
    public void describe(Json json) {
        json.put("copiesAll", copiesAll());
        List<FullType> types = type.arguments().isEmpty() ? List.of() : Signatures.ofFunction(type);
        if (!types.isEmpty()) {
            json.put("result", registry.shapeOf(types.get(types.size() - 1)).id);
        }
        FullType last = types.size() < 2 ? type : types.get(types.size() - 2);
        if (last.raw().getName().equals(FullType.CONTINUATION)) {
            json.put("resumes", registry.shapeOf(last.argument(0)).id);
        }
    }

    @Override
    public void write(Writer out, Object value) {
        if (value == null) {
            out.putByte(Tag.NULL);
        } else if (value instanceof String text) {
            out.putByte(Tag.STRING);
            out.putString(text);
        } else if (value instanceof Integer number) {
            out.putByte(Tag.INT);
            out.putInt(number);
        } else if (value instanceof Double number && Math.rint(number) != number) {
            out.putByte(Tag.DOUBLE);
            out.putDouble(number);
        } else if (value instanceof Boolean flag) {
            out.putByte(flag ? Tag.TRUE : Tag.FALSE);
        } else {
            writeByClass(out, value);
        }
    }

    private void writeByClass(Writer out, Object value) {
        Shape actual = out.deep || copiesAll() || isBox(value) ? registry.shapeOfClass(value.getClass()) : null;
        if (actual instanceof JsonNodeShape node) {
            if (!out.isInNode) {
                node.writeWrapper(out);
            }
            node.writeContent(out, value);
        } else if (actual instanceof OptionalShape) {
            actual.writeWrapper(out);
            out.enter(value, 1);
            registry.shapeOf(FullType.OBJECT).write(out, OptionalShape.contentOf(value));
            out.leave(value);
        } else if (actual == null || actual instanceof ObjectShape) {
            out.putByte(Tag.REFERENCE);
            out.putReference(value);
        } else {
            out.losesClasses |= !(actual instanceof MapShape || value instanceof List);
            out.putByte(Tag.BODY);
            out.putInt(actual.id);
            actual.writeBody(out, value);
        }
    }

    @Override
    public Object read(Reader in) {
        return type.raw().cast(readAny(in));
    }

    final Object readAny(Reader in) {
        byte tag = in.bytes.get();
        return switch (tag) {
            case Tag.STRING -> in.string();
            case Tag.INT -> in.bytes.getInt();
            case Tag.DOUBLE -> in.bytes.getDouble();
            case Tag.FALSE, Tag.TRUE -> tag == Tag.TRUE;
            case Tag.BODY -> readBody(in);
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
    public Object readBody(Reader in) {
        Shape actual = ShapeRegistry.shape(in.bytes.getInt());
        if (actual instanceof ObjectShape) {
            throw Reader.damaged();
        }
        return actual.readBody(in);
    }
}
