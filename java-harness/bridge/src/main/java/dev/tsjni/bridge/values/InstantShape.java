package dev.tsjni.bridge.values;

import java.time.DateTimeException;
import java.time.Instant;

/** A moment, but ISO text on the way to TypeScript under `json`. */
final class InstantShape extends Shape {
    InstantShape(ShapeRegistry registry, FullType type) {
        super(registry, type);
    }

    @Override
    String textOf(Object value) {
        return IsoText.of((Instant) value, false);
    }

    @Override
    void writeBody(Writer out, Object value) {
        if (registry.isJson) {
            out.putString(textOf(value));
        } else {
            Moment.write(out, (Instant) value);
        }
    }

    @Override
    Object readBody(Reader in) {
        try {
            return Moment.read(in).instant();
        } catch (DateTimeException e) {
            throw unfit(e);
        }
    }
}
