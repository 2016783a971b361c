package dev.tsjni.bridge.classes;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * A class, field, method, constructor or parameter, whether reflection or javac has read it.
 *
 * @param name null for a parameter whose name was not compiled in
 * @param owner the name of the class that declares it
 * @param depth greater for a class than for its supertypes, so that its members can win
 * @param type the descriptor of a field or parameter, or of a method's result
 * @param annotations the attributes of each, by {@link #keyOf}: strings, booleans and lists of strings
 * @param source what it was read from
 */
public record Part(
        String name,
        String owner,
        int depth,
        int modifiers,
        String type,
        List<Part> parameters,
        Map<String, Map<String, Object>> annotations,
        Object source) {
    /** The attributes that are asked for. */
    public static final List<String> ATTRIBUTES =
            List.of("value", "access", "required", "mode", "allowGetters", "allowSetters");

    /** An annotation that has this one stands for the others that it has. */
    public static final String BUNDLE = "JacksonAnnotationsInside";

    private static final String TRANSIENT = "java.beans.Transient";

    /** Annotations go by their simple names. JPA has a Transient too, which means nothing to Jackson. */
    public static String keyOf(String annotation) {
        return annotation.equals(TRANSIENT) ? annotation : annotation.replaceAll(".*[.$]", "");
    }

    public static boolean hasAttributes(String key) {
        return key.startsWith("Json") || key.equals("ConstructorProperties") || key.equals(TRANSIENT);
    }

    public boolean is(int modifier) {
        return (modifiers & modifier) != 0;
    }

    String descriptor() {
        return parameters.stream().map(Part::type).collect(Collectors.joining("", "(", ")" + type));
    }

    boolean has(String annotation) {
        return annotations.containsKey(annotation);
    }

    Object attribute(String annotation, String attribute) {
        return annotations.getOrDefault(annotation, Map.of()).get(attribute);
    }

    /** With those annotations of the other that it lacks. */
    Part inheriting(Part other) {
        Map<String, Map<String, Object>> all = new HashMap<>(other.annotations);
        all.putAll(annotations);
        return new Part(name, owner, depth, modifiers, type, parameters, all, source);
    }

    /** The name that an annotation gives it: empty to keep its own, or null if there is no such annotation. */
    public String jsonName(boolean isInput) {
        String own = isInput ? "JsonSetter" : "JsonGetter";
        for (String annotation : List.of(own, "JsonProperty")) {
            if (attribute(annotation, "value") instanceof String given && !given.isEmpty()) {
                return given;
            }
        }
        return has(own) || has("JsonProperty") || has("JsonBackReference") ? "" : null;
    }

    boolean isIgnored() {
        String annotation = has("JsonIgnore") ? "JsonIgnore" : TRANSIENT;
        return has(annotation) && !Boolean.FALSE.equals(attribute(annotation, "value"));
    }
}
