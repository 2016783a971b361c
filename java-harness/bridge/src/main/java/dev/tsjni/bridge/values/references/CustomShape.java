package dev.tsjni.bridge.values.references;

import dev.tsjni.bridge.values.shapes.Shape;
import dev.tsjni.bridge.values.shapes.ShapeRegistry;
import dev.tsjni.bridge.values.types.FullType;

/** A class with a converter of the user's. It stays a reference, which TypeScript converts. */
public final class CustomShape extends Shape {
    public CustomShape(ShapeRegistry registry, FullType type) {
        super(registry, type);
    }
}
