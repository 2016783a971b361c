package dev.tsjni.bridge.values.structs;

import dev.tsjni.bridge.reflect.Access;
import dev.tsjni.bridge.values.shapes.ShapeRegistry;
import dev.tsjni.bridge.values.types.FullType;
import dev.tsjni.bridge.values.types.Names;
import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Read through its accessors, and made by its canonical constructor, whose checks so apply. */
public final class RecordShape extends StructShape {
    private volatile Constructor<?> constructor;

    public RecordShape(ShapeRegistry registry, FullType type) {
        super(registry, type);
    }

    @Override
    List<Property> findProperties() {
        List<Property> found = new ArrayList<>();
        for (RecordComponent component : type.raw().getRecordComponents()) {
            found.add(property(Names.of(type.raw(), component.getName()), component.getAccessor()));
        }
        return found;
    }

    @Override
    Object create(Object[] values) {
        if (constructor == null) {
            Class<?>[] types = Arrays.stream(properties())
                    .map(each -> each.getter().getReturnType())
                    .toArray(Class<?>[]::new);
            try {
                constructor = type.raw().getDeclaredConstructor(types);
                constructor.trySetAccessible();
            } catch (NoSuchMethodException e) {
                throw new IllegalStateException(type + " has no canonical constructor.", e);
            }
        }
        return Access.create(constructor, values);
    }
}
