package dev.tsjni.bridge.values.scalars;

import dev.tsjni.bridge.values.shapes.ShapeRegistry;
import dev.tsjni.bridge.values.shapes.TextShape;
import dev.tsjni.bridge.values.types.FullType;
import java.math.BigDecimal;

/** The text that keeps every digit, and the scale. */
public final class BigDecimalShape extends TextShape {
    public BigDecimalShape(ShapeRegistry registry, FullType type) {
        super(registry, type);
    }

    @Override
    public Object parse(String text) {
        return new BigDecimal(text);
    }
}
