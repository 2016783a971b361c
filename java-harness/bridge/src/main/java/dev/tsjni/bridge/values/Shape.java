package dev.tsjni.bridge.values;

import dev.tsjni.bridge.Json;

/**
 * How the values of one type are written to a packet and read from it. Each subclass is one kind of value,
 * whose other half has the same name in core's folder of kinds.
 *
 * <p>A primitive is its bytes. Any other value starts with a tag: null, a body, or a reference to a Java object. By
 * default, the body is such a reference too.
 */
abstract class Shape {
    static final byte NULL = 0;
    static final byte BODY = 1;
    static final byte REFERENCE = 2;

    final ShapeRegistry registry;
    final FullType type;
    int id;

    Shape(ShapeRegistry registry, FullType type) {
        this.registry = registry;
        this.type = type;
    }

    /** For example "bigInteger" for BigIntegerShape. */
    final String kind() {
        String name = getClass().getSimpleName();
        return Character.toLowerCase(name.charAt(0)) + name.substring(1, name.length() - "Shape".length());
    }

    /** Adds what TypeScript needs beyond the kind. Parts are made on demand, since a type can contain itself. */
    void describe(Json json) {}

    void write(Writer out, Object value) {
        out.putByte(value == null ? NULL : BODY);
        if (value != null) {
            writeBody(out, type.raw().cast(value));
        }
    }

    Object read(Reader in) {
        return switch (in.bytes.get()) {
            case NULL -> null;
            case BODY -> type.raw().cast(readBody(in));
            case REFERENCE -> type.raw().cast(in.reference());
            default -> throw Reader.damaged();
        };
    }

    void writeBody(Writer out, Object value) {
        out.putReference(value);
    }

    Object readBody(Reader in) {
        return in.reference();
    }
}
