package dev.tsjni.bridge.values.references;

import dev.tsjni.bridge.values.shapes.Shape;
import dev.tsjni.bridge.values.shapes.ShapeRegistry;
import dev.tsjni.bridge.values.types.FullType;

/** A ByteBuffer stays a reference, since TypeScript shares the memory of a direct one. */
public final class BufferShape extends Shape {
    public BufferShape(ShapeRegistry registry, FullType type) {
        super(registry, type);
    }
}
