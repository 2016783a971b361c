package dev.tsjni.bridge.values;

/** Its characters go into the text of the packet. */
final class StringShape extends Shape {
    StringShape(ShapeRegistry registry, FullType type) {
        super(registry, type);
    }

    @Override
    String textOf(Object value) {
        return (String) value;
    }

    @Override
    void writeBody(Writer out, Object value) {
        out.putString((String) value);
    }

    @Override
    Object readBody(Reader in) {
        return in.string();
    }
}
