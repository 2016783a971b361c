package dev.tsjni.bridge.values.scalars;

import dev.tsjni.bridge.values.shapes.ShapeRegistry;
import dev.tsjni.bridge.values.shapes.TextShape;
import dev.tsjni.bridge.values.types.FullType;
import java.math.BigInteger;

/** Hexadecimal digits, which JavaScript converts in linear time. */
public final class BigIntegerShape extends TextShape {
    public BigIntegerShape(ShapeRegistry registry, FullType type) {
        super(registry, type);
    }

    @Override
    public String format(Object value) {
        return ((BigInteger) value).toString(16);
    }

    @Override
    public String textOf(Object value) {
        return value.toString();
    }

    @Override
    public Object parse(String text) {
        return new BigInteger(text, 16);
    }
}
