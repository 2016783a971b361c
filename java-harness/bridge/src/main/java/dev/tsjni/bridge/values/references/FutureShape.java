package dev.tsjni.bridge.values.references;

import dev.tsjni.bridge.values.shapes.ShapeRegistry;
import dev.tsjni.bridge.values.types.FullType;

/** A promise in TypeScript. */
public final class FutureShape extends SourceShape {
    public FutureShape(ShapeRegistry registry, FullType type) {
        super(registry, type);
    }
}
