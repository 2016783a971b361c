package dev.tsjni.bridge.values.untyped;

import dev.tsjni.bridge.text.Json;
import dev.tsjni.bridge.values.shapes.ShapeRegistry;
import dev.tsjni.bridge.values.types.FullType;
import java.util.List;

/** An Iterator, an Iterable or a Stream. It stays live, and an array goes to Java as a list does. */
public final class SequenceShape extends ObjectShape {
    public SequenceShape(ShapeRegistry registry, FullType type) {
        super(registry, type);
    }

    @Override
    public void describe(Json json) {
        super.describe(json);
        json.put("element", registry.shapeOf(type.argument(0)).id);
        json.put("list", registry.shapeOf(new FullType(List.class, List.of(type.argument(0)))).id);
    }
}
