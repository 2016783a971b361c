package dev.tsjni.bridge.values.scalars;

import dev.tsjni.bridge.values.packets.Writer;
import dev.tsjni.bridge.values.shapes.ShapeRegistry;
import dev.tsjni.bridge.values.types.FullType;

/** Any Number that has no kind of its own, under `json`. Its body ends with its double, for a text such as "1/4". */
public final class NumeralShape extends ForeignShape {
    public NumeralShape(ShapeRegistry registry, FullType type) {
        super(registry, type);
    }

    @Override
    public void writeBody(Writer out, Object value) {
        super.writeBody(out, value);
        out.putDouble(((Number) value).doubleValue());
    }
}
