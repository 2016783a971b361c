package dev.tsjni.bridge.values.scalars;

import dev.tsjni.bridge.values.shapes.ShapeRegistry;
import dev.tsjni.bridge.values.types.FullType;

/** Any CharSequence but a String, under `json`. */
public final class CharactersShape extends ForeignShape {
    public CharactersShape(ShapeRegistry registry, FullType type) {
        super(registry, type);
    }

    @Override
    public String textOf(Object value) {
        return value.toString();
    }
}
