package dev.tsjni.bridge.values.references;

import dev.tsjni.bridge.values.shapes.Shape;
import dev.tsjni.bridge.values.shapes.ShapeRegistry;
import dev.tsjni.bridge.values.types.FullType;

/** An array of primitives stays a reference, which C++ copies. */
public final class PrimitiveArrayShape extends Shape {
    public PrimitiveArrayShape(ShapeRegistry registry, FullType type) {
        super(registry, type);
    }
}
