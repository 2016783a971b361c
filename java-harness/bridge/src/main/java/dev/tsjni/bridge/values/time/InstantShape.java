package dev.tsjni.bridge.values.time;

import dev.tsjni.bridge.values.packets.Reader;
import dev.tsjni.bridge.values.packets.Writer;
import dev.tsjni.bridge.values.shapes.Shape;
import dev.tsjni.bridge.values.shapes.ShapeRegistry;
import dev.tsjni.bridge.values.types.FullType;
import java.time.DateTimeException;
import java.time.Instant;

/** A moment, but ISO text on the way to TypeScript under `json`. */
public final class InstantShape extends Shape {
    public InstantShape(ShapeRegistry registry, FullType type) {
        super(registry, type);
    }

    @Override
    public String textOf(Object value) {
        return IsoText.of((Instant) value, false);
    }

    @Override
    public void writeBody(Writer out, Object value) {
        if (registry.isJson) {
            out.putString(textOf(value));
        } else {
            Moment.write(out, (Instant) value);
        }
    }

    @Override
    public Object readBody(Reader in) {
        try {
            return Moment.read(in).instant();
        } catch (DateTimeException e) {
            throw unfit(e);
        }
    }
}
