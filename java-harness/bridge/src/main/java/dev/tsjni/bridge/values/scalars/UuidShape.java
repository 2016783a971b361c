package dev.tsjni.bridge.values.scalars;

import dev.tsjni.bridge.values.shapes.ShapeRegistry;
import dev.tsjni.bridge.values.shapes.TextShape;
import dev.tsjni.bridge.values.types.FullType;
import java.util.UUID;

/** The standard text of a UUID. */
public final class UuidShape extends TextShape {
    public UuidShape(ShapeRegistry registry, FullType type) {
        super(registry, type);
    }

    @Override
    public Object parse(String text) {
        return UUID.fromString(text);
    }
}
