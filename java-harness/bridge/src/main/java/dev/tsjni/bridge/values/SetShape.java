package dev.tsjni.bridge.values;

/** It travels as a list does. */
final class SetShape extends ListShape {
    SetShape(ShapeRegistry registry, FullType type) {
        super(registry, type);
    }
}
