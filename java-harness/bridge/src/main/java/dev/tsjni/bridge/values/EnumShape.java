package dev.tsjni.bridge.values;

import dev.tsjni.bridge.Json;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** The constant's name. Ordinals would be shorter, but listing them runs the class's initialiser. */
final class EnumShape extends Shape {
    private final Map<String, String> scriptNames = new HashMap<>();
    private final Map<String, String> javaNames = new LinkedHashMap<>();

    EnumShape(ShapeRegistry registry, FullType type) {
        super(registry, type);
        for (Field field : type.raw().getDeclaredFields()) {
            if (field.isEnumConstant()) {
                String name = Names.of(type.raw(), field.getName());
                scriptNames.put(field.getName(), name);
                javaNames.put(name, field.getName());
            }
        }
    }

    @Override
    void describe(Json json) {
        json.put("names", new ArrayList<>(javaNames.keySet()));
    }

    @Override
    void writeBody(Writer out, Object value) {
        out.putString(scriptNames.get(((Enum<?>) value).name()));
    }

    @Override
    @SuppressWarnings({"unchecked", "rawtypes"})
    Object readBody(Reader in) {
        return Enum.valueOf((Class) type.raw(), javaNames.getOrDefault(in.string(), ""));
    }
}
