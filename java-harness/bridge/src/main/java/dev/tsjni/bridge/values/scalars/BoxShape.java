package dev.tsjni.bridge.values.scalars;

import dev.tsjni.bridge.text.Json;
import dev.tsjni.bridge.values.packets.Reader;
import dev.tsjni.bridge.values.packets.Writer;
import dev.tsjni.bridge.values.shapes.Shape;
import dev.tsjni.bridge.values.shapes.ShapeRegistry;
import dev.tsjni.bridge.values.types.FullType;
import java.lang.invoke.MethodType;

/** The body is the primitive's bytes. */
public class BoxShape extends Shape {
    private final char code;

    public BoxShape(ShapeRegistry registry, FullType type) {
        super(registry, type);
        code = codeOf(type.raw());
    }

    /** Zero for any other class. */
    public static char codeOf(Class<?> type) {
        Class<?> primitive = MethodType.methodType(type).unwrap().returnType();
        return primitive.isPrimitive() ? primitive.descriptorString().charAt(0) : 0;
    }

    @Override
    public void describe(Json json) {
        json.put("code", String.valueOf(code));
    }

    @Override
    public void writeBody(Writer out, Object value) {
        switch (code) {
            case 'Z' -> out.putByte((byte) ((Boolean) value ? 1 : 0));
            case 'B' -> out.putByte((Byte) value);
            case 'C' -> out.putShort((Character) value);
            case 'S' -> out.putShort((Short) value);
            case 'I' -> out.putInt((Integer) value);
            case 'J' -> out.putLong((Long) value);
            case 'F' -> out.putInt(Float.floatToRawIntBits((Float) value));
            default -> out.putDouble((Double) value);
        }
    }

    @Override
    public Object readBody(Reader in) {
        return switch (code) {
            case 'Z' -> in.bytes.get() != 0;
            case 'B' -> in.bytes.get();
            case 'C' -> in.bytes.getChar();
            case 'S' -> in.bytes.getShort();
            case 'I' -> in.bytes.getInt();
            case 'J' -> in.bytes.getLong();
            case 'F' -> in.bytes.getFloat();
            default -> in.bytes.getDouble();
        };
    }
}
