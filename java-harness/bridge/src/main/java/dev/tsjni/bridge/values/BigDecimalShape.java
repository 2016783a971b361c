package dev.tsjni.bridge.values;

import java.math.BigDecimal;

/** The text that keeps every digit, and the scale. */
final class BigDecimalShape extends TextShape {
    BigDecimalShape(ShapeRegistry registry, FullType type) {
        super(registry, type);
    }

    @Override
    Object parse(String text) {
        return new BigDecimal(text);
    }
}
