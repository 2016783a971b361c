package dev.tsjni.bridge.values.scalars;

import dev.tsjni.bridge.values.packets.Reader;
import dev.tsjni.bridge.values.packets.Writer;
import dev.tsjni.bridge.values.shapes.Shape;
import dev.tsjni.bridge.values.shapes.ShapeRegistry;
import dev.tsjni.bridge.values.types.FullType;

/** Its characters go into the text of the packet. */
public final class StringShape extends Shape {
    public StringShape(ShapeRegistry registry, FullType type) {
        super(registry, type);
    }

    @Override
    public String textOf(Object value) {
        return (String) value;
    }

    @Override
    public void writeBody(Writer out, Object value) {
        out.putString((String) value);
    }

    @Override
    public Object readBody(Reader in) {
        return in.string();
    }
}
