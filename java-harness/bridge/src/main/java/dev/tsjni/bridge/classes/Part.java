package dev.tsjni.bridge.classes;

import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Map;

/**
 * A field, method, constructor or parameter, whether reflection or javac has read it.
 *
 * @param name null for a parameter whose name was not compiled in
 * @param type the erased type of a field or parameter, or a method's result
 * @param annotations the attributes of each by its simple name: strings, booleans and lists of strings
 * @param source what it was read from
 */
public record Part(
        String name,
        int modifiers,
        String type,
        List<Part> parameters,
        Map<String, Map<String, Object>> annotations,
        Object source) {
    /** The attributes that are asked for. */
    public static final List<String> ATTRIBUTES = List.of("value", "access", "allowGetters", "allowSetters");

    public boolean is(int modifier) {
        return (modifiers & modifier) != 0;
    }

    boolean has(String annotation) {
        return annotations.containsKey(annotation);
    }

    Object attribute(String annotation, String attribute) {
        return annotations.getOrDefault(annotation, Map.of()).get(attribute);
    }

    /** The name that an annotation gives it: empty to keep its own, or null if there is no such annotation. */
    public String jsonName() {
        for (String annotation : List.of("JsonProperty", "JsonGetter", "JsonSetter")) {
            if (has(annotation)) {
                return attribute(annotation, "value") instanceof String given ? given : "";
            }
        }
        return null;
    }

    boolean isIgnored() {
        return has("JsonBackReference")
                || (has("JsonIgnore") && !Boolean.FALSE.equals(attribute("JsonIgnore", "value")));
    }

    boolean isExplicit() {
        return jsonName() != null && !isIgnored();
    }

    boolean isVisible() {
        return isExplicit() || (is(Modifier.PUBLIC) && !is(Modifier.TRANSIENT));
    }
}
