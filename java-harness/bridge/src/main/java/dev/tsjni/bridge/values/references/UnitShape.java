package dev.tsjni.bridge.values.references;

import dev.tsjni.bridge.classes.Foreign;
import dev.tsjni.bridge.values.shapes.Shape;
import dev.tsjni.bridge.values.shapes.ShapeRegistry;
import dev.tsjni.bridge.values.types.FullType;

/** Kotlin's `void`. */
public final class UnitShape extends Shape {
    public UnitShape(ShapeRegistry registry, FullType type) {
        super(registry, type);
    }

    static Object instanceOf(Class<?> unit) {
        return Foreign.constant(unit, "INSTANCE");
    }
}
