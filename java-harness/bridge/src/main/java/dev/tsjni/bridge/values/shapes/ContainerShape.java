package dev.tsjni.bridge.values.shapes;

import dev.tsjni.bridge.text.Json;
import dev.tsjni.bridge.values.types.FullType;

/** The base of the kinds whose values hold elements of one type. */
public abstract class ContainerShape extends Shape {
    private final FullType elementType;
    private Shape element;

    protected ContainerShape(ShapeRegistry registry, FullType type, FullType elementType) {
        super(registry, type);
        this.elementType = elementType;
    }

    public final Shape element() {
        if (element == null) {
            element = registry.shapeOf(elementType);
        }
        return element;
    }

    @Override
    public void describe(Json json) {
        json.put("element", element().id);
    }
}
