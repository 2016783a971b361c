package dev.tsjni.bridge.values.references;

import dev.tsjni.bridge.values.shapes.Shape;
import dev.tsjni.bridge.values.shapes.ShapeRegistry;
import dev.tsjni.bridge.values.types.FullType;

/** An InputStream or a Reader stays a reference. TypeScript makes one of a stream of its own. */
public final class InputShape extends Shape {
    public InputShape(ShapeRegistry registry, FullType type) {
        super(registry, type);
    }
}
