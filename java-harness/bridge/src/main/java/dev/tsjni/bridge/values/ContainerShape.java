package dev.tsjni.bridge.values;

import dev.tsjni.bridge.Json;

/** The base of the kinds whose values hold elements of one type. */
abstract class ContainerShape extends Shape {
    private final FullType elementType;
    private Shape element;

    ContainerShape(ShapeRegistry registry, FullType type, FullType elementType) {
        super(registry, type);
        this.elementType = elementType;
    }

    final Shape element() {
        if (element == null) {
            element = registry.shapeOf(elementType);
        }
        return element;
    }

    @Override
    void describe(Json json) {
        json.put("element", element().id);
    }
}
