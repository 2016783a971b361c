package dev.tsjni.bridge.values;

import dev.tsjni.bridge.Json;

/**
 * How the values of one type are written to a packet and read from it. Each kind has a twin in core's values folder.
 *
 * <p>A primitive is its bytes. Any other value starts with a tag: null, a body, or a reference to a Java object. As it
 * stands, this class serves the types whose body is such a reference too.
 */
class Shape {
    static final byte NULL = 0;
    static final byte BODY = 1;
    static final byte REFERENCE = 2;

    final Space space;
    final FullType type;
    final String kind;
    int id;

    Shape(Space space, FullType type, String kind) {
        this.space = space;
        this.type = type;
        this.kind = kind;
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
