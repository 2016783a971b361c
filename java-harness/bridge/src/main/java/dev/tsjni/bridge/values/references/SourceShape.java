package dev.tsjni.bridge.values.references;

import dev.tsjni.bridge.values.shapes.ContainerShape;
import dev.tsjni.bridge.values.shapes.ShapeRegistry;
import dev.tsjni.bridge.values.types.FullType;

/** Gives its elements later, so it stays a reference, and TypeScript converts each as it comes. */
abstract class SourceShape extends ContainerShape {
    SourceShape(ShapeRegistry registry, FullType type) {
        super(registry, type, type.argument(0));
    }
}
