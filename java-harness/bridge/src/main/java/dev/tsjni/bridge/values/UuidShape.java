package dev.tsjni.bridge.values;

import java.util.UUID;

/** The standard text of a UUID. */
final class UuidShape extends TextShape {
    UuidShape(ShapeRegistry registry, FullType type) {
        super(registry, type);
    }

    @Override
    Object parse(String text) {
        return UUID.fromString(text);
    }
}
