package dev.tsjni.bridge.values;

import dev.tsjni.bridge.Json;
import java.lang.invoke.MethodType;

/** The body is the primitive's bytes. */
class BoxShape extends Shape {
    private final char code;

    BoxShape(ShapeRegistry registry, FullType type) {
        super(registry, type);
        code = codeOf(type.raw());
    }

    /** Zero for any other class. */
    static char codeOf(Class<?> type) {
        Class<?> primitive = MethodType.methodType(type).unwrap().returnType();
        return primitive.isPrimitive() ? primitive.descriptorString().charAt(0) : 0;
    }

    @Override
    void describe(Json json) {
        json.put("code", String.valueOf(code));
    }

    @Override
    void writeBody(Writer out, Object value) {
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
    Object readBody(Reader in) {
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
