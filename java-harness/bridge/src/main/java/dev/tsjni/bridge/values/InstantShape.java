package dev.tsjni.bridge.values;

import java.time.Instant;

/** The seconds since 1970, a space, and the nanoseconds. */
final class InstantShape extends TextShape {
    InstantShape(ShapeRegistry registry, FullType type) {
        super(registry, type);
    }

    @Override
    String format(Object value) {
        Instant instant = (Instant) value;
        return instant.getEpochSecond() + " " + instant.getNano();
    }

    @Override
    Object parse(String text) {
        String[] parts = text.split(" ");
        if (parts.length != 2) {
            throw Reader.damaged();
        }
        return Instant.ofEpochSecond(Long.parseLong(parts[0]), Integer.parseInt(parts[1]));
    }
}
