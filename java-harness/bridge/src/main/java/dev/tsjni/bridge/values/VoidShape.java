package dev.tsjni.bridge.values;

/** Void, whose body is any reference. That lets it carry the values that have no shape of their own. */
final class VoidShape extends Shape {
    VoidShape(ShapeRegistry registry, FullType type) {
        super(registry, type);
    }
}
