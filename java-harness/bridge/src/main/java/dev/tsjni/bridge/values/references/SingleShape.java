package dev.tsjni.bridge.values.references;

import dev.tsjni.bridge.values.shapes.ContainerShape;
import dev.tsjni.bridge.values.shapes.ShapeRegistry;
import dev.tsjni.bridge.values.types.FullType;

/** One value at most, as a Mono has. */
public final class SingleShape extends ContainerShape {
    public SingleShape(ShapeRegistry registry, FullType type) {
        super(registry, type, type.raw().getTypeParameters().length == 0 ? FullType.of(Void.class) : type.argument(0));
    }
}
