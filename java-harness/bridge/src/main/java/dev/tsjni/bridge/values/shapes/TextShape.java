package dev.tsjni.bridge.values.shapes;

import dev.tsjni.bridge.values.packets.Reader;
import dev.tsjni.bridge.values.packets.Unfit;
import dev.tsjni.bridge.values.packets.Writer;
import dev.tsjni.bridge.values.types.FullType;
import java.time.DateTimeException;

/** The base of the kinds that travel as text. */
public abstract class TextShape extends Shape {
    protected TextShape(ShapeRegistry registry, FullType type) {
        super(registry, type);
    }

    public String format(Object value) {
        return value.toString();
    }

    public abstract Object parse(String text);

    @Override
    public String textOf(Object value) {
        return format(value);
    }

    @Override
    public final void writeBody(Writer out, Object value) {
        out.putString(format(value));
    }

    @Override
    public final Object readBody(Reader in) {
        String text = in.string();
        try {
            return parse(text);
        } catch (IllegalArgumentException | DateTimeException | ArithmeticException e) {
            throw new Unfit("\"" + text.substring(0, Math.min(text.length(), 60)) + "\" is no " + type + ".", e);
        }
    }
}
