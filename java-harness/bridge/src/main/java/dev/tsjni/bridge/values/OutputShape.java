package dev.tsjni.bridge.values;

/** An OutputStream or a Writer stays a reference. TypeScript makes one of a stream of its own. */
final class OutputShape extends Shape {
    OutputShape(ShapeRegistry registry, FullType type) {
        super(registry, type);
    }
}
