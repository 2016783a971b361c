package dev.tsjni.bridge.values;

import dev.tsjni.bridge.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** A count, then each key and its value. */
final class MapShape extends Shape {
    private final IntFunction<Object> factory;
    private volatile Shape[] parts;

    MapShape(ShapeRegistry registry, FullType type) {
        super(registry, type);
        factory = Containers.factoryOf(type);
    }

    /** The keys' shape, then the values'. */
    private Shape[] parts() {
        if (parts == null) {
            parts = new Shape[] {registry.shapeOf(type.argument(0)), registry.shapeOf(type.argument(1))};
        }
        return parts;
    }

    @Override
    void describe(Json json) {
        json.put("key", parts()[0].id).put("element", parts()[1].id);
    }

    @Override
    void writeBody(Writer out, Object value) {
        Shape[] shapes = parts();
        List<Object> items = new ArrayList<>();
        ((Map<?, ?>) value).forEach((key, item) -> {
            items.add(key);
            items.add(item);
        });
        out.enter(value, items.size());
        out.putInt(items.size() / 2);
        for (int i = 0; i < items.size(); i++) {
            shapes[i % 2].write(out, items.get(i));
        }
        out.leave(value);
    }

    @Override
    @SuppressWarnings("unchecked")
    Object readBody(Reader in) {
        Shape[] shapes = parts();
        int count = in.count();
        Map<Object, Object> map = (Map<Object, Object>) factory.apply(count);
        in.enter();
        for (int i = 0; i < count; i++) {
            Object key = shapes[0].read(in);
            map.put(key, shapes[1].read(in));
            if (map.size() == i) {
                throw Containers.duplicate(type, key);
            }
        }
        in.leave();
        return map;
    }
}
