package dev.tsjni.bridge.values.references;

import dev.tsjni.bridge.values.shapes.Shape;
import dev.tsjni.bridge.values.shapes.ShapeRegistry;
import dev.tsjni.bridge.values.types.FullType;

/** An OutputStream or a Writer stays a reference. TypeScript makes one of a stream of its own. */
public final class OutputShape extends Shape {
    public OutputShape(ShapeRegistry registry, FullType type) {
        super(registry, type);
    }
}
