package dev.tsjni.bridge.values;

/** An InputStream or a Reader stays a reference. TypeScript makes one of a stream of its own. */
final class InputShape extends Shape {
    InputShape(ShapeRegistry registry, FullType type) {
        super(registry, type);
    }
}
