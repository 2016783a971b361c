package dev.tsjni.bridge.values.containers;

import dev.tsjni.bridge.values.packets.Reader;
import dev.tsjni.bridge.values.packets.Unfit;
import dev.tsjni.bridge.values.packets.Writer;
import dev.tsjni.bridge.values.shapes.ContainerShape;
import dev.tsjni.bridge.values.shapes.Shape;
import dev.tsjni.bridge.values.shapes.ShapeRegistry;
import dev.tsjni.bridge.values.types.FullType;
import java.lang.reflect.Array;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;

/** An array of references, or a collection: a count, then the elements. */
public class ListShape extends ContainerShape {
    /** So many elements tell about how large the packet will be. */
    private static final int SAMPLE = 16;

    private final IntFunction<Object> factory;

    public ListShape(ShapeRegistry registry, FullType type) {
        super(registry, type, type.argument(0));
        factory = Containers.factoryOf(type);
    }

    /** A set that is declared as a Collection arrives as an array, and would not equal a list of it. */
    @Override
    public void write(Writer out, Object value) {
        if (type.raw() == Collection.class && value instanceof Set) {
            writeWrapper(out);
        }
        super.write(out, value);
    }

    @Override
    public Object around(Object content) {
        Set<?> set = content instanceof List<?> items ? new LinkedHashSet<>(items) : null;
        return set != null && set.size() == ((List<?>) content).size() ? set : content;
    }

    @Override
    public void writeBody(Writer out, Object value) {
        Shape each = element();
        // A snapshot, since a concurrent collection's size may change while it is read.
        Object[] items = value instanceof Object[] array ? array : ((Collection<?>) value).toArray();
        out.enter(value, items.length);
        out.putInt(items.length);
        for (int i = 0; i < items.length; i++) {
            if (i == SAMPLE) {
                out.expect(items.length / SAMPLE * 9 / 8);
            }
            try {
                each.write(out, items[i]);
            } catch (Unfit e) {
                throw e.within(value, "[" + i + "]");
            }
        }
        out.leave(value);
    }

    @Override
    @SuppressWarnings("unchecked")
    public Object readBody(Reader in) {
        Shape each = element();
        int count = in.count();
        Collection<Object> items = (Collection<Object>) factory.apply(count);
        in.enter();
        for (int i = 0; i < count; i++) {
            Object item;
            try {
                item = each.read(in);
            } catch (Unfit e) {
                throw e.within(null, "[" + i + "]");
            }
            if (!items.add(item)) {
                throw Containers.duplicate(type, item);
            }
        }
        in.leave();
        Class<?> component = type.raw().getComponentType();
        return component == null ? items : items.toArray((Object[]) Array.newInstance(component, count));
    }
}
