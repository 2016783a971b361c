package dev.tsjni.bridge.values.scalars;

import dev.tsjni.bridge.values.shapes.Shape;
import dev.tsjni.bridge.values.shapes.ShapeRegistry;
import dev.tsjni.bridge.values.types.FullType;

/** Void, whose body is any reference. That lets it carry the values that have no shape of their own. */
public final class VoidShape extends Shape {
    public VoidShape(ShapeRegistry registry, FullType type) {
        super(registry, type);
    }
}
