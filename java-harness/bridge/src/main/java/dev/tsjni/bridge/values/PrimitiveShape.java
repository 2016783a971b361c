package dev.tsjni.bridge.values;

import dev.tsjni.bridge.Json;
import java.lang.invoke.MethodType;

/** A primitive or its box. */
final class PrimitiveShape extends Shape {
    private final char code;
    private final boolean boxed;

    PrimitiveShape(Space space, FullType type) {
        super(space, type, type.raw().isPrimitive() ? "primitive" : "box");
        code = codeOf(type.raw());
        boxed = !type.raw().isPrimitive();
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
    void write(Writer out, Object value) {
        if (boxed) {
            super.write(out, value);
        } else {
            writeBody(out, value);
        }
    }

    @Override
    Object read(Reader in) {
        return boxed ? super.read(in) : readBody(in);
    }

    @Override
    void writeBody(Writer out, Object value) {
        switch (code) {
            case 'Z' -> out.putByte((byte) ((Boolean) value ? 1 : 0));
            case 'B' -> out.putByte((Byte) value);
            case 'C' -> out.room(2).putChar((Character) value);
            case 'S' -> out.room(2).putShort((Short) value);
            case 'I' -> out.putInt((Integer) value);
            case 'J' -> out.room(8).putLong((Long) value);
            case 'F' -> out.room(4).putFloat((Float) value);
            default -> out.room(8).putDouble((Double) value);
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
