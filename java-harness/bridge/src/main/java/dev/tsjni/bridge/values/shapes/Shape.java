package dev.tsjni.bridge.values.shapes;

import dev.tsjni.bridge.text.Json;
import dev.tsjni.bridge.values.packets.Reader;
import dev.tsjni.bridge.values.packets.Tag;
import dev.tsjni.bridge.values.packets.Unfit;
import dev.tsjni.bridge.values.packets.Writer;
import dev.tsjni.bridge.values.types.FullType;
import java.util.Objects;

/**
 * How the values of one type are written to a packet and read from it. Each subclass is one kind of value,
 * whose other half has the same name in core's folder of kinds.
 *
 * <p>A primitive is its bytes. Any other value starts with a tag: null, a body, or a reference to a Java object. By
 * default, the body is such a reference too.
 */
public abstract class Shape {
    public final ShapeRegistry registry;
    public final FullType type;
    public int id;

    protected Shape(ShapeRegistry registry, FullType type) {
        this.registry = registry;
        this.type = type;
    }

    /** For example "bigInteger" for BigIntegerShape. */
    public final String kind() {
        String name = getClass().getSimpleName();
        return Character.toLowerCase(name.charAt(0)) + name.substring(1, name.length() - "Shape".length());
    }

    /** Adds what TypeScript needs beyond the kind. Parts are made on demand, since a type can contain itself. */
    public void describe(Json json) {}

    /** The value's standard text, or null if this kind has none. */
    public String textOf(Object value) {
        return null;
    }

    public final Unfit unfit(Exception cause) {
        return new Unfit("the value is no " + type + ". " + Objects.requireNonNullElse(cause.getMessage(), ""), cause);
    }

    /** A whole value that is not null. */
    public Object encode(Object value, boolean deep) {
        Writer out = new Writer(deep);
        try {
            write(out, value);
        } catch (Unfit e) {
            throw e.explain(type);
        }
        return out.finish();
    }

    public void write(Writer out, Object value) {
        out.putByte(value == null ? Tag.NULL : Tag.BODY);
        if (value != null) {
            writeBody(out, type.raw().cast(value));
        }
    }

    public Object read(Reader in) {
        return read(in, in.bytes.get());
    }

    public final Object read(Reader in, byte tag) {
        return switch (tag) {
            case Tag.NULL -> null;
            case Tag.BODY -> type.raw().cast(readBody(in));
            case Tag.REFERENCE -> type.raw().cast(in.reference());
            case Tag.SUBCLASS ->
                type.raw().cast(ShapeRegistry.shape(in.bytes.getInt()).readBody(in));
            case Tag.WRAPPED -> {
                Shape wrapper = ShapeRegistry.shape(in.bytes.getInt());
                in.enter();
                Object content = read(in);
                in.leave();
                Object wrapped = wrapper.around(content);
                yield type.raw().isInstance(wrapped) ? wrapped : content;
            }
            default -> throw Reader.damaged();
        };
    }

    /** Says that the value that follows was inside one of this shape. */
    public final void writeWrapper(Writer out) {
        out.losesClasses = true;
        out.putByte(Tag.WRAPPED);
        out.putInt(id);
    }

    /** Puts back what {@link #writeWrapper} has told of. */
    public Object around(Object content) {
        return content;
    }

    public void writeBody(Writer out, Object value) {
        out.putReference(value);
    }

    public Object readBody(Reader in) {
        return in.reference();
    }
}
