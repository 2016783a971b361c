package dev.tsjni.bridge.values.references;

import dev.tsjni.bridge.values.shapes.ShapeRegistry;
import dev.tsjni.bridge.values.types.FullType;

/** An async iterable in TypeScript. */
public final class PublisherShape extends SourceShape {
    public PublisherShape(ShapeRegistry registry, FullType type) {
        super(registry, type);
    }
}
