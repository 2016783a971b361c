package dev.tsjni.bridge.values;

/** A promise in TypeScript. */
final class FutureShape extends SourceShape {
    FutureShape(ShapeRegistry registry, FullType type) {
        super(registry, type);
    }
}
