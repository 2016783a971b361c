package dev.tsjni.bridge.values;

/** A class with a converter of the user's. It stays a reference, which TypeScript converts. */
final class CustomShape extends Shape {
    CustomShape(ShapeRegistry registry, FullType type) {
        super(registry, type);
    }
}
