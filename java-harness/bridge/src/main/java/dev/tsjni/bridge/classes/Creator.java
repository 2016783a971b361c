package dev.tsjni.bridge.classes;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * The constructor or static factory that makes a data class.
 *
 * @param properties one for each of its parameters
 * @param isGuessed its parameters have no names, and were taken to be in the order of the fields
 */
public record Creator(Part part, List<Property> properties, boolean isGuessed) {
    /** Null if there is none. Each property learns its parameter. */
    static Creator find(Outline outline, List<Property> properties) {
        Creator found = choose(outline, properties);
        for (int i = 0; found != null && i < found.properties.size(); i++) {
            found.properties.get(i).parameter = found.part.parameters().get(i);
        }
        return found;
    }

    private static Creator choose(Outline outline, List<Property> properties) {
        List<Part> constructors = outline.self().is(Modifier.ABSTRACT) ? List.of() : outline.constructors();
        Stream<Part> factories = outline.methods().stream()
                .filter(each -> each.is(Modifier.STATIC) && each.has("JsonCreator"))
                .filter(each -> each.type().equals(outline.self().type()));
        List<Creator> all = Stream.concat(constructors.stream(), factories)
                .map(each -> of(each, properties))
                .filter(Objects::nonNull)
                .sorted(Comparator.comparing((Creator each) -> !each.part.has("JsonCreator"))
                        .thenComparing(each -> -each.properties.size()))
                .toList();
        // Setters keep the defaults of what is left out. Kotlin's constructor does so itself.
        boolean hasSetters = !outline.isKotlin()
                && properties.stream().allMatch(each -> !each.isWritable() || each.isSetWithoutCreator());
        Creator first = all.isEmpty() ? null : all.get(0);
        return first == null || first.part.has("JsonCreator") || !hasSetters
                ? first
                : all.stream()
                        .filter(each -> each.properties.isEmpty())
                        .findFirst()
                        .orElse(first);
    }

    /** Null if a parameter stands for no property. */
    private static Creator of(Part part, List<Property> all) {
        List<Property> stored = all.stream().filter(each -> each.field != null).toList();
        List<Property> chosen = new ArrayList<>();
        boolean isGuessed = false;
        int nextField = 0;
        for (Part parameter : part.parameters()) {
            String name = part.attribute("ConstructorProperties", "value") instanceof List<?> names
                            && names.size() == part.parameters().size()
                    ? (String) names.get(chosen.size())
                    : parameter.name();
            String jsonName = Objects.requireNonNullElse(parameter.jsonName(), "");
            Property found = named(all, name, jsonName);
            if (found == null && name == null && (jsonName.isEmpty() || takesAllFields(part, stored))) {
                found = nextOfType(
                        stored, nextField, parameter.type(), part.parameters().size() - chosen.size());
                isGuessed = true;
            } else if (found == null && !jsonName.isEmpty()) {
                found = new Property(jsonName);
            }
            if (found == null || chosen.contains(found)) {
                return null;
            }
            nextField = stored.indexOf(found) + 1;
            chosen.add(found);
        }
        return new Creator(part, chosen, isGuessed);
    }

    private static Property named(List<Property> all, String name, String jsonName) {
        return Stream.concat(
                        all.stream().filter(each -> each.name().equals(jsonName) && each.reader() != null),
                        all.stream()
                                .filter(each -> each.javaName.equals(name)
                                        || (each.field != null
                                                && each.field.name().equals(name))))
                .findFirst()
                .orElse(null);
    }

    /** Kotlin's data classes and Lombok's constructors have the first fields, or all, in their order. */
    private static boolean takesAllFields(Part part, List<Property> stored) {
        List<String> types = part.parameters().stream().map(Part::type).toList();
        return stored.stream()
                .limit(types.size())
                .map(each -> each.field.type())
                .toList()
                .equals(types);
    }

    /** Lombok leaves out the fields that are not final, where those that are suffice. */
    private static Property nextOfType(List<Property> stored, int start, String type, int needed) {
        List<Property> rest = stored.subList(start, stored.size());
        List<Property> finals =
                rest.stream().filter(each -> each.field.is(Modifier.FINAL)).toList();
        List<Property> candidates = finals.size() >= needed ? finals : rest;
        return candidates.isEmpty() || !candidates.get(0).field.type().equals(type) ? null : candidates.get(0);
    }
}
