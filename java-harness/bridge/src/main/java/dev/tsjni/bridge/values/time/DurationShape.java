package dev.tsjni.bridge.values.time;

import dev.tsjni.bridge.values.shapes.ShapeRegistry;
import dev.tsjni.bridge.values.shapes.TextShape;
import dev.tsjni.bridge.values.types.FullType;
import java.time.Duration;
import java.time.Period;

/** The ISO text of a Duration or a Period. */
public final class DurationShape extends TextShape {
    public DurationShape(ShapeRegistry registry, FullType type) {
        super(registry, type);
    }

    @Override
    public Object parse(String text) {
        return type.raw() == Period.class ? Period.parse(text) : Duration.parse(text);
    }
}
