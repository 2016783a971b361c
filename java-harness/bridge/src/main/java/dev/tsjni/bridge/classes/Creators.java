package dev.tsjni.bridge.classes;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The constructors and factories that Jackson would make a class with. Each is null if there is none. */
final class Creators {
    /** It takes a property for each parameter. */
    Candidate byProperties;
    /** It takes the whole value as its one parameter. */
    Candidate byValue;

    Candidate withoutParameters;
    /** All that no annotation rules out. */
    final List<Candidate> usable = new ArrayList<>();

    private final Outline outline;
    private final Map<String, Property> properties;

    /** @param names those of its parameters as far as Jackson knows them, and else null */
    record Candidate(Part part, List<String> names) {
        int size() {
            return names.size();
        }

        /** Null if no annotation names the parameter. */
        String givenName(int index) {
            String given = part.parameters().get(index).jsonName(true);
            return given == null || given.isEmpty() ? null : given;
        }

        int indexOf(Part parameter) {
            return IntStream.range(0, size())
                    .filter(i -> part.parameters().get(i) == parameter)
                    .findFirst()
                    .orElseThrow();
        }

        boolean hasGivenName() {
            return IntStream.range(0, size()).anyMatch(i -> givenName(i) != null);
        }

        boolean hasAllNames() {
            return IntStream.range(0, size()).allMatch(i -> names.get(i) != null || givenName(i) != null);
        }

        /** Null if it is not annotated. */
        String mode() {
            String mode = part.attribute("JsonCreator", "mode") instanceof String given ? given : "DEFAULT";
            return mode.equals("DEFAULT") && part.has("ConstructorProperties")
                    ? "PROPERTIES"
                    : part.has("JsonCreator") ? mode : null;
        }
    }

    /** {@code properties} are those that fields and methods make, by their Java names. */
    Creators(Outline outline, Map<String, Property> properties) {
        this.outline = outline;
        this.properties = properties;
        for (Part part : outline.constructors()) {
            Candidate candidate = new Candidate(part, namesOf(part));
            if (part.is(Modifier.STATIC) || !outline.self().is(Modifier.ABSTRACT)) {
                withoutParameters = candidate.size() == 0 && !part.is(Modifier.STATIC) ? candidate : withoutParameters;
                if (!"DISABLED".equals(candidate.mode())) {
                    usable.add(candidate);
                }
            }
        }
        // Jackson refuses a class with two of one rank.
        usable.sort(Comparator.comparing((Candidate each) -> each.size() == 0 && !each.part.is(Modifier.STATIC))
                .thenComparing(each -> each.part.is(Modifier.STATIC))
                .thenComparing(each -> -each.size()));
        List<Candidate> plain = usable.stream()
                .filter(each -> each.mode() == null && each.size() > 0)
                .toList();
        byValue = first(usable, each -> each.mode() != null && !takesProperties(each));
        byProperties = first(usable, each -> each.mode() != null && takesProperties(each));
        if (byProperties == null) {
            byProperties = first(plain, each -> each.hasGivenName() && isCanonical(each.part));
        }
        if (byProperties == null) {
            byProperties = first(plain, Candidate::hasGivenName);
        }
        if (byProperties == null) {
            byProperties = first(plain, each -> isCanonical(each.part));
        }
        if (byProperties == null && byValue == null && plain.size() == 1 && isImplied(plain.get(0))) {
            byProperties = plain.get(0);
        }
    }

    private static Candidate first(List<Candidate> candidates, Predicate<Candidate> test) {
        return candidates.stream().filter(test).findFirst().orElse(null);
    }

    private boolean isCanonical(Part part) {
        List<String> types = part.parameters().stream().map(Part::type).toList();
        return outline.isRecord()
                && !part.is(Modifier.STATIC)
                && types.equals(outline.fields().stream().map(Part::type).toList());
    }

    private List<String> namesOf(Part part) {
        List<String> names = new ArrayList<>();
        List<?> listed = part.attribute("ConstructorProperties", "value") instanceof List<?> given ? given : List.of();
        // Jackson's module for Kotlin has the names from the class's metadata.
        List<Stored> stored = outline.isKotlin() && !part.is(Modifier.STATIC) ? Stored.by(outline, part) : null;
        for (Part parameter : part.parameters()) {
            int index = names.size();
            if (isCanonical(part)) {
                names.add(outline.fields().get(index).name());
            } else if (index < listed.size()) {
                names.add((String) listed.get(index));
            } else if (stored != null && parameter.name() == null) {
                names.add(
                        stored.get(index) == null
                                ? null
                                : stored.get(index).field().name());
            } else {
                names.add(outline.jackson() == Jackson.TWO_WITHOUT_NAMES && stored == null ? null : parameter.name());
            }
        }
        return names;
    }

    private boolean takesProperties(Candidate creator) {
        if (!creator.mode().equals("DEFAULT")) {
            return creator.mode().equals("PROPERTIES");
        }
        if (creator.size() != 1 || creator.hasGivenName()) {
            return true;
        }
        String name = creator.names.get(0);
        return properties.containsKey(name)
                ? isShown(properties.get(name))
                : properties.values().stream()
                        .anyMatch(each -> isShown(each)
                                && name != null
                                && each.givenNames().contains(name));
    }

    private boolean isImplied(Candidate only) {
        boolean isThree = outline.jackson() == Jackson.THREE;
        boolean isVisible =
                !isThree || only.part.is(Modifier.PUBLIC) || (only.size() == 1 && !only.part.is(Modifier.PRIVATE));
        return (withoutParameters == null || isThree)
                && isVisible
                && only.hasAllNames()
                && (only.size() > 1 || isShown(properties.get(only.names.get(0))));
    }

    private static boolean isShown(Property property) {
        return property != null && property.has(Accessor::isVisible) && !property.has(Accessor::isIgnored);
    }
}
