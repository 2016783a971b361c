package dev.tsjni.bridge.values;

import dev.tsjni.bridge.Json;
import java.nio.BufferUnderflowException;

/** Turns whole values into packets and back. */
public final class Codec {
    private Codec() {}

    /** The bytes, the text, and then each reference. Null for null. */
    public static Object[] encode(int shape, Object value, boolean deep) {
        if (value == null) {
            return null;
        }
        Writer out = new Writer(deep);
        try {
            ShapeRegistry.shape(shape).write(out, value);
        } catch (Unfit e) {
            throw e.explain(ShapeRegistry.shape(shape).type);
        }
        return out.finish();
    }

    public static Object decode(int shape, byte[] bytes, String text, Object[] references) {
        Reader in = new Reader(bytes, text, references);
        try {
            Object value = ShapeRegistry.shape(shape).read(in);
            in.finish();
            return value;
        } catch (BufferUnderflowException e) {
            throw Reader.damaged();
        } catch (Unfit e) {
            throw e.explain(ShapeRegistry.shape(shape).type);
        }
    }

    /** JSON, then the class. */
    static Object[] describe(int id) {
        Shape shape = ShapeRegistry.shape(id);
        Json json = new Json().put("kind", shape.kind()).put("name", shape.type.toString());
        json.put("isGeneric", shape.type.isGeneric());
        shape.describe(json);
        return new Object[] {json.toString(), shape.type.raw()};
    }
}
