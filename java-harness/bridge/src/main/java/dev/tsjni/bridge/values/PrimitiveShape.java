package dev.tsjni.bridge.values;

/** It cannot be null, so it has no tag in a packet. */
final class PrimitiveShape extends BoxShape {
    PrimitiveShape(ShapeRegistry registry, FullType type) {
        super(registry, type);
    }

    @Override
    void write(Writer out, Object value) {
        writeBody(out, value);
    }

    @Override
    Object read(Reader in) {
        return readBody(in);
    }
}
