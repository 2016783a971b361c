package dev.tsjni.bridge.values;

import dev.tsjni.bridge.Json;
import java.util.Objects;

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
    /** The number of a subclass's shape, and then its body. */
    static final byte SUBCLASS = 3;
    /** A map's key, as text that gets the next number, or as such a number. Most maps have the same few keys. */
    static final byte NEW_NAME = 4;

    static final byte KNOWN_NAME = 5;
    /** Where Object is declared, the commonest values have a tag of their own in place of a shape's number. */
    static final byte STRING = 6;

    static final byte INT = 7;
    static final byte DOUBLE = 8;
    static final byte FALSE = 9;
    static final byte TRUE = 10;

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

    /** The value's standard text, or null if this kind has none. */
    String textOf(Object value) {
        return null;
    }

    final Unfit unfit(Exception cause) {
        return new Unfit("the value is no " + type + ". " + Objects.requireNonNullElse(cause.getMessage(), ""), cause);
    }

    void write(Writer out, Object value) {
        out.putByte(value == null ? NULL : BODY);
        if (value != null) {
            writeBody(out, type.raw().cast(value));
        }
    }

    Object read(Reader in) {
        return read(in, in.bytes.get());
    }

    final Object read(Reader in, byte tag) {
        return switch (tag) {
            case NULL -> null;
            case BODY -> type.raw().cast(readBody(in));
            case REFERENCE -> type.raw().cast(in.reference());
            case SUBCLASS ->
                type.raw().cast(ShapeRegistry.shape(in.bytes.getInt()).readBody(in));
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
