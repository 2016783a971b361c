package dev.tsjni.bridge.values;

import dev.tsjni.bridge.Json;
import dev.tsjni.bridge.reflect.Declared;
import dev.tsjni.bridge.reflect.Outlines;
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
        for (Field field : Declared.fields(type.raw())) {
            if (field.isEnumConstant()) {
                String given = registry.isJson ? Outlines.partOf(field).jsonName() : null;
                String name = given == null || given.isEmpty() ? Names.of(type.raw(), field.getName()) : given;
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
    String textOf(Object value) {
        return scriptNames.get(((Enum<?>) value).name());
    }

    @Override
    void writeBody(Writer out, Object value) {
        out.putString(textOf(value));
    }

    @Override
    @SuppressWarnings({"unchecked", "rawtypes"})
    Object readBody(Reader in) {
        return Enum.valueOf((Class) type.raw(), javaNames.getOrDefault(in.string(), ""));
    }
}
