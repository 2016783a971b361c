package dev.tsjni.bridge.values.containers;

import dev.tsjni.bridge.text.Json;
import dev.tsjni.bridge.values.packets.Limits;
import dev.tsjni.bridge.values.packets.Reader;
import dev.tsjni.bridge.values.packets.Unfit;
import dev.tsjni.bridge.values.packets.Writer;
import dev.tsjni.bridge.values.shapes.ContainerShape;
import dev.tsjni.bridge.values.shapes.Shape;
import dev.tsjni.bridge.values.shapes.ShapeRegistry;
import dev.tsjni.bridge.values.types.FullType;
import java.util.Arrays;
import java.util.Map;
import java.util.function.IntFunction;

/** A count, then each key and its value. */
public final class MapShape extends ContainerShape {
    private final IntFunction<Object> factory;
    private Shape key;

    public MapShape(ShapeRegistry registry, FullType type) {
        super(registry, type, type.argument(1));
        factory = Containers.factoryOf(type);
    }

    private Shape key() {
        if (key == null) {
            key = registry.shapeOf(type.argument(0));
        }
        return key;
    }

    @Override
    public void describe(Json json) {
        super.describe(json);
        json.put("key", key().id);
    }

    @Override
    public void writeBody(Writer out, Object value) {
        // A snapshot, since a concurrent map's size may change while it is read.
        Map<?, ?> map = (Map<?, ?>) value;
        Object[] items = new Object[2 * Math.min(map.size(), Limits.VALUES)];
        int count = 0;
        for (Map.Entry<?, ?> entry : map.entrySet()) {
            items = count < items.length ? items : Arrays.copyOf(items, 2 * count + 2);
            items[count++] = entry.getKey();
            items[count++] = entry.getValue();
        }
        out.enter(value, count);
        out.putInt(count / 2);
        for (int i = 0; i < count; i += 2) {
            try {
                if (!(items[i] instanceof String name && takesNames() && out.putName(name))) {
                    // A number arrives as the name of a property.
                    out.losesClasses |=
                            registry.isJson && key().type.raw() == Object.class && items[i] instanceof Number;
                    key().write(out, items[i]);
                }
                element().write(out, items[i + 1]);
            } catch (Unfit e) {
                throw e.atKey(value, items[i]);
            }
        }
        out.leave(value);
    }

    private boolean takesNames() {
        return key().type.raw() == String.class || key().type.raw() == Object.class;
    }

    @Override
    @SuppressWarnings("unchecked")
    public Object readBody(Reader in) {
        int count = in.count();
        Map<Object, Object> map = (Map<Object, Object>) factory.apply(count);
        in.enter();
        for (int i = 0; i < count; i++) {
            Object each = takesNames() ? in.name() : null;
            try {
                each = each == null ? key().read(in) : each;
                map.put(each, element().read(in));
            } catch (Unfit e) {
                throw e.atKey(null, each);
            }
            if (map.size() == i) {
                throw Containers.duplicate(type, each);
            }
        }
        in.leave();
        return map;
    }
}
