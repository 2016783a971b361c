package dev.tsjni.bridge.values;

import dev.tsjni.bridge.Json;
import java.lang.reflect.Array;
import java.util.Collection;
import java.util.function.IntFunction;

/** An array of references, or a collection: a count, then the elements. */
class ListShape extends Shape {
    private final IntFunction<Object> factory;
    private Shape element;

    ListShape(ShapeRegistry registry, FullType type) {
        super(registry, type);
        factory = Containers.factoryOf(type);
    }

    private Shape element() {
        if (element == null) {
            element = registry.shapeOf(type.argument(0));
        }
        return element;
    }

    @Override
    void describe(Json json) {
        json.put("element", element().id);
    }

    @Override
    void writeBody(Writer out, Object value) {
        Shape each = element();
        // A snapshot, since a concurrent collection's size may change while it is read.
        Object[] items = value instanceof Object[] array ? array : ((Collection<?>) value).toArray();
        out.enter(value, items.length);
        out.putInt(items.length);
        for (Object item : items) {
            each.write(out, item);
        }
        out.leave(value);
    }

    @Override
    @SuppressWarnings("unchecked")
    Object readBody(Reader in) {
        Shape each = element();
        int count = in.count();
        Collection<Object> items = (Collection<Object>) factory.apply(count);
        in.enter();
        for (int i = 0; i < count; i++) {
            Object item = each.read(in);
            if (!items.add(item)) {
                throw Containers.duplicate(type, item);
            }
        }
        in.leave();
        Class<?> component = type.raw().getComponentType();
        return component == null ? items : items.toArray((Object[]) Array.newInstance(component, count));
    }
}
