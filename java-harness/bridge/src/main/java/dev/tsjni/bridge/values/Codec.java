package dev.tsjni.bridge.values;

import dev.tsjni.bridge.text.Json;
import dev.tsjni.bridge.values.packets.Reader;
import dev.tsjni.bridge.values.packets.Unfit;
import dev.tsjni.bridge.values.shapes.Shape;
import dev.tsjni.bridge.values.shapes.ShapeRegistry;
import java.nio.BufferUnderflowException;
import java.nio.charset.StandardCharsets;

/** Turns whole values into packets and back. */
public final class Codec {
    private Codec() {}

    /** One of the forms of `Packet` in core's packet-reader.ts. Null for null. */
    public static Object encode(int shape, Object value, boolean deep) {
        return value == null ? null : ShapeRegistry.shape(shape).encode(value, deep);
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

    static Object decodeSmall(int shape, String packet) {
        int end = packet.length() - 1;
        int start = end - packet.charAt(end);
        byte[] bytes = packet.substring(start, end).getBytes(StandardCharsets.ISO_8859_1);
        return decode(shape, bytes, packet.substring(0, start), null);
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
