package dev.tsjni.bridge.values;

import java.time.DateTimeException;

/** The base of the kinds that travel as text. */
abstract class TextShape extends Shape {
    TextShape(ShapeRegistry registry, FullType type) {
        super(registry, type);
    }

    String format(Object value) {
        return value.toString();
    }

    abstract Object parse(String text);

    @Override
    String textOf(Object value) {
        return format(value);
    }

    @Override
    final void writeBody(Writer out, Object value) {
        out.putString(format(value));
    }

    @Override
    final Object readBody(Reader in) {
        String text = in.string();
        try {
            return parse(text);
        } catch (IllegalArgumentException | DateTimeException | ArithmeticException e) {
            throw new Unfit("\"" + text.substring(0, Math.min(text.length(), 60)) + "\" is no " + type + ".", e);
        }
    }
}
