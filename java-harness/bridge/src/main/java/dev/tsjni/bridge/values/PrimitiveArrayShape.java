package dev.tsjni.bridge.values;

/** An array of primitives stays a reference, which C++ copies. */
final class PrimitiveArrayShape extends Shape {
    PrimitiveArrayShape(ShapeRegistry registry, FullType type) {
        super(registry, type);
    }
}
