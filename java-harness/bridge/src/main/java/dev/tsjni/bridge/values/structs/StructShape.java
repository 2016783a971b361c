package dev.tsjni.bridge.values.structs;

import dev.tsjni.bridge.reflect.Access;
import dev.tsjni.bridge.text.Json;
import dev.tsjni.bridge.values.packets.Reader;
import dev.tsjni.bridge.values.packets.Unfit;
import dev.tsjni.bridge.values.packets.Writer;
import dev.tsjni.bridge.values.shapes.Shape;
import dev.tsjni.bridge.values.shapes.ShapeRegistry;
import dev.tsjni.bridge.values.types.FullType;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;

/** A plain object in TypeScript: its properties, in a fixed order. */
abstract class StructShape extends Shape {
    private volatile Property[] properties;

    StructShape(ShapeRegistry registry, FullType type) {
        super(registry, type);
    }

    record Property(String name, Shape shape, Method getter) {}

    abstract List<Property> findProperties();

    abstract Object create(Object[] values);

    final Property property(String name, Method getter) {
        FullType declared = type.memberType(getter.getDeclaringClass(), getter.getGenericReturnType());
        getter.trySetAccessible();
        return new Property(name, registry.shapeOf(declared), getter);
    }

    final Property[] properties() {
        if (properties == null) {
            properties = findProperties().toArray(new Property[0]);
        }
        return properties;
    }

    @Override
    public final void describe(Json json) {
        List<Object> names = new ArrayList<>();
        List<Object> parts = new ArrayList<>();
        for (Property property : properties()) {
            names.add(property.name());
            parts.add(property.shape().id);
        }
        json.put("names", names).put("parts", parts);
    }

    @Override
    public final void writeBody(Writer out, Object value) {
        Property[] all = properties();
        out.enter(value, all.length);
        for (Property property : all) {
            try {
                property.shape().write(out, Access.get(property.getter(), value));
            } catch (Unfit e) {
                throw e.within(value, "." + property.name());
            }
        }
        out.leave(value);
    }

    @Override
    public final Object readBody(Reader in) {
        Property[] all = properties();
        Object[] values = new Object[all.length];
        in.enter();
        for (int i = 0; i < values.length; i++) {
            try {
                values[i] = all[i].shape().read(in);
            } catch (Unfit e) {
                throw e.within(null, "." + all[i].name());
            }
        }
        in.leave();
        return create(values);
    }
}
