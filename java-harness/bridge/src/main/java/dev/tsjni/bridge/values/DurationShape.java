package dev.tsjni.bridge.values;

import java.time.Duration;
import java.time.Period;

/** The ISO text of a Duration or a Period. */
final class DurationShape extends TextShape {
    DurationShape(ShapeRegistry registry, FullType type) {
        super(registry, type);
    }

    @Override
    Object parse(String text) {
        return type.raw() == Period.class ? Period.parse(text) : Duration.parse(text);
    }
}
