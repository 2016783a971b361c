package dev.tsjni.bridge.values;

import java.math.BigInteger;

/** Hexadecimal digits, which JavaScript converts in linear time. */
final class BigIntegerShape extends TextShape {
    BigIntegerShape(ShapeRegistry registry, FullType type) {
        super(registry, type);
    }

    @Override
    String format(Object value) {
        return ((BigInteger) value).toString(16);
    }

    @Override
    String textOf(Object value) {
        return value.toString();
    }

    @Override
    Object parse(String text) {
        return new BigInteger(text, 16);
    }
}
