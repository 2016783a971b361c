package dev.tsjni.bridge.values;

/** Gives its elements later, so it stays a reference, and TypeScript converts each as it comes. */
abstract class SourceShape extends ContainerShape {
    SourceShape(ShapeRegistry registry, FullType type) {
        super(registry, type, type.argument(0));
    }
}
