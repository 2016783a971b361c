package dev.tsjni.bridge.values;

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
    final void writeBody(Writer out, Object value) {
        out.putString(format(value));
    }

    @Override
    final Object readBody(Reader in) {
        return parse(in.string());
    }
}
