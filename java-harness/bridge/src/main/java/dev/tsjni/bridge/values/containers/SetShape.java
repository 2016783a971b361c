package dev.tsjni.bridge.values.containers;

import dev.tsjni.bridge.values.shapes.ShapeRegistry;
import dev.tsjni.bridge.values.types.FullType;

/** It travels as a list does. */
public final class SetShape extends ListShape {
    public SetShape(ShapeRegistry registry, FullType type) {
        super(registry, type);
    }
}
