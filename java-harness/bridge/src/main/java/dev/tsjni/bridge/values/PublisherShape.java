package dev.tsjni.bridge.values;

/** An async iterable in TypeScript. */
final class PublisherShape extends SourceShape {
    PublisherShape(ShapeRegistry registry, FullType type) {
        super(registry, type);
    }
}
