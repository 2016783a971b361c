package dev.tsjni.bridge.values;

import dev.tsjni.bridge.Json;

/** Gives its elements later, so it stays a reference, and TypeScript converts each as it comes. */
abstract class SourceShape extends Shape {
    SourceShape(ShapeRegistry registry, FullType type) {
        super(registry, type);
    }

    @Override
    final void describe(Json json) {
        json.put("element", registry.shapeOf(type.argument(0)).id);
    }
}
