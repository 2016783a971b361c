package dev.tsjni.bridge.values;

/** A ByteBuffer stays a reference, since TypeScript shares the memory of a direct one. */
final class BufferShape extends Shape {
    BufferShape(ShapeRegistry registry, FullType type) {
        super(registry, type);
    }
}
