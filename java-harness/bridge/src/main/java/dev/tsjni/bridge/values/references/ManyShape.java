package dev.tsjni.bridge.values.references;

import dev.tsjni.bridge.values.shapes.ShapeRegistry;
import dev.tsjni.bridge.values.types.FullType;

/** Another library's publisher, such as a Flux. */
public final class ManyShape extends SourceShape {
    public ManyShape(ShapeRegistry registry, FullType type) {
        super(registry, type);
    }
}
