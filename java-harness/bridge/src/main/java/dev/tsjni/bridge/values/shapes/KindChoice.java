package dev.tsjni.bridge.values.shapes;

import dev.tsjni.bridge.values.types.FullType;

/** What a registry asks about the kinds, which are all above it. */
public interface KindChoice {
    Shape create(ShapeRegistry registry, FullType type);

    /** The type by which an object of this class is copied when nothing declares one. */
    Class<?> copiedAs(ShapeRegistry registry, Class<?> type);
}
