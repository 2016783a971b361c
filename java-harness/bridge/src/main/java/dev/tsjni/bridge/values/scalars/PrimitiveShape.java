package dev.tsjni.bridge.values.scalars;

import dev.tsjni.bridge.values.packets.Reader;
import dev.tsjni.bridge.values.packets.Writer;
import dev.tsjni.bridge.values.shapes.ShapeRegistry;
import dev.tsjni.bridge.values.types.FullType;

/** It cannot be null, so it has no tag in a packet. */
public final class PrimitiveShape extends BoxShape {
    public PrimitiveShape(ShapeRegistry registry, FullType type) {
        super(registry, type);
    }

    @Override
    public void write(Writer out, Object value) {
        writeBody(out, value);
    }

    @Override
    public Object read(Reader in) {
        return readBody(in);
    }
}
