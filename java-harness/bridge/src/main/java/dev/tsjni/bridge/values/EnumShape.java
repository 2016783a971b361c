package dev.tsjni.bridge.values;

import dev.tsjni.bridge.Json;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;

/** The constant's name. Ordinals would be shorter, but listing them runs the class's initialiser. */
final class EnumShape extends Shape {
    EnumShape(Space space, FullType type) {
        super(space, type, "enum");
    }

    @Override
    void describe(Json json) {
        List<String> names = new ArrayList<>();
        for (Field field : type.raw().getDeclaredFields()) {
            if (field.isEnumConstant()) {
                names.add(field.getName());
            }
        }
        json.put("names", names);
    }

    @Override
    void writeBody(Writer out, Object value) {
        out.putString(((Enum<?>) value).name());
    }

    @Override
    @SuppressWarnings({"unchecked", "rawtypes"})
    Object readBody(Reader in) {
        return Enum.valueOf((Class) type.raw(), in.string());
    }
}
