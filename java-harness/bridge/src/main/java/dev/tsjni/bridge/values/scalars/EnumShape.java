package dev.tsjni.bridge.values.scalars;

import dev.tsjni.bridge.reflect.Declared;
import dev.tsjni.bridge.reflect.Outlines;
import dev.tsjni.bridge.text.Json;
import dev.tsjni.bridge.values.packets.Reader;
import dev.tsjni.bridge.values.packets.Writer;
import dev.tsjni.bridge.values.shapes.Shape;
import dev.tsjni.bridge.values.shapes.ShapeRegistry;
import dev.tsjni.bridge.values.types.FullType;
import dev.tsjni.bridge.values.types.Names;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** The constant's name. Ordinals would be shorter, but listing them runs the class's initialiser. */
public final class EnumShape extends Shape {
    private final Map<String, String> scriptNames = new HashMap<>();
    private final Map<String, String> javaNames = new LinkedHashMap<>();

    public EnumShape(ShapeRegistry registry, FullType type) {
        super(registry, type);
        for (Field field : Declared.fields(type.raw())) {
            if (field.isEnumConstant()) {
                String given = registry.isJson ? Outlines.partOf(field).jsonName(false) : null;
                String name = given == null || given.isEmpty() ? Names.of(type.raw(), field.getName()) : given;
                scriptNames.put(field.getName(), name);
                javaNames.put(name, field.getName());
            }
        }
    }

    @Override
    public void describe(Json json) {
        json.put("names", new ArrayList<>(javaNames.keySet()));
    }

    @Override
    public String textOf(Object value) {
        return scriptNames.get(((Enum<?>) value).name());
    }

    @Override
    public void writeBody(Writer out, Object value) {
        out.putString(textOf(value));
    }

    @Override
    @SuppressWarnings({"unchecked", "rawtypes"})
    public Object readBody(Reader in) {
        return Enum.valueOf((Class) type.raw(), javaNames.getOrDefault(in.string(), ""));
    }
}
