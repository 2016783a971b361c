package dev.tsjni.bridge.classes;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The properties that Jackson finds in a class for one direction: members are grouped by name, pruned and renamed. */
final class Properties {
    /** The Java names and the given names of what an annotation takes out of this direction. */
    final Set<String> hidden = new HashSet<>();
    /** Those of the creator, in its order. Null for a parameter without a name. */
    final List<Property> parameters = new ArrayList<>();

    final Creators creators;
    final boolean hasAnnotations;
    private final Outline outline;
    private final boolean isInput;
    private Map<String, Property> byName = new LinkedHashMap<>();

    Properties(Outline outline, boolean isInput) {
        this.outline = outline;
        this.isInput = isInput;
        outline.fields().forEach(this::addField);
        outline.methods().forEach(this::addMethod);
        creators = new Creators(outline, byName);
        addParameters(creators.byProperties);
        if (outline.jackson() == Jackson.THREE) {
            joinByCase();
        }
        hasAnnotations =
                all().stream().anyMatch(property -> property.has(each -> each.isAnnotated() || each.isIgnored()));
        byName.values().removeIf(property -> !property.has(Accessor::isVisible) || dropIgnored(property));
        byName.values().forEach(this::dropInvisible);
        rename();
        byName.values().removeIf(this::isTakenOut);
    }

    List<Property> all() {
        return List.copyOf(byName.values());
    }

    /** Null if there is none. */
    Property named(String name) {
        return byName.get(name);
    }

    private Property add(String name, Accessor accessor) {
        Property property = byName.computeIfAbsent(name, key -> new Property(key, key));
        property.accessors.add(accessor);
        return property;
    }

    private void addField(Part field) {
        String given = field.jsonName(isInput);
        boolean isFixed = isInput && outline.jackson() == Jackson.THREE && field.is(Modifier.FINAL);
        if (given != null || field.isIgnored() || !(field.is(Modifier.TRANSIENT) || isFixed)) {
            add(
                    field.name(),
                    new Accessor(
                            Accessor.Role.FIELD,
                            field,
                            given,
                            given != null || field.is(Modifier.PUBLIC),
                            field.isIgnored()));
        }
    }

    private void addMethod(Part method) {
        boolean isSetter = method.parameters().size() == 1;
        if (!isSetter && (!method.parameters().isEmpty() || method.type().matches("V|Lgroovy/lang/MetaClass;"))) {
            return;
        }
        // Kotlin adds a hash to the names of methods that take or give a value class.
        String own = method.name().replaceFirst("-.*", "");
        String given = method.jsonName(isSetter);
        String implied = isSetter
                ? outline.isRecord() ? null : outline.jackson().propertyIn(own, "set", false)
                : getterName(own, method);
        if (implied == null && given == null) {
            return;
        }
        String name = implied == null ? own : outline.isKotlin() ? kotlinName(implied) : implied;
        boolean isBesideComponent = outline.isRecord() && !name.equals(own) && outline.field(name) != null;
        if (isBesideComponent
                && method.isIgnored()
                && (given == null || given.isEmpty())
                && byName.containsKey(name)
                && byName.get(name).has(Accessor.Role.FIELD)) {
            return;
        }
        boolean isVisible = isSetter || given != null || method.is(Modifier.PUBLIC);
        add(
                name,
                new Accessor(
                        isSetter ? Accessor.Role.SETTER : Accessor.Role.GETTER,
                        method,
                        given,
                        isVisible,
                        method.isIgnored()));
    }

    private String getterName(String own, Part method) {
        if (outline.isRecord() && outline.field(own) != null) {
            return own;
        }
        boolean isFlag = method.type().matches("Z|Ljava/lang/Boolean;|Ljava/util/concurrent/atomic/AtomicBoolean;");
        return outline.jackson().propertyIn(own, isFlag && own.startsWith("is") ? "is" : "get", outline.isRecord());
    }

    /** As with Jackson's module for Kotlin, a property has the name that the source gives it. */
    private String kotlinName(String implied) {
        Part field = fieldLike(outline, implied);
        return field == null ? implied : field.name();
    }

    /** The field of this name, or else one such as `isOpen` for `open` and `xCoord` for `xcoord`. Null if there is none. */
    static Part fieldLike(Outline outline, String name) {
        return outline.fields().stream()
                .filter(each ->
                        each.name().equalsIgnoreCase(name) || each.name().equalsIgnoreCase("is" + name))
                .min(Comparator.comparing(each -> !each.name().equals(name)))
                .orElse(null);
    }

    private void addParameters(Creators.Candidate creator) {
        for (int i = 0; creator != null && i < creator.part().parameters().size(); i++) {
            String given = creator.givenName(i);
            String name =
                    creator.names().get(i) == null ? given : creator.names().get(i);
            Accessor accessor = new Accessor(
                    Accessor.Role.PARAMETER, creator.part().parameters().get(i), given, true, false);
            parameters.add(name == null ? null : add(name, accessor));
        }
    }

    /** The field `xCoord` gets the methods that Lombok writes for it, whose name would be `XCoord`. */
    private void joinByCase() {
        for (Property stored : all()) {
            String start = stored.name.substring(0, Math.min(2, stored.name.length()));
            if (start.chars().allMatch(Character::isLowerCase)
                    || stored.has(each -> each.isRenamed()
                            || each.role() == Accessor.Role.GETTER
                            || each.role() == Accessor.Role.SETTER)) {
                continue;
            }
            all().stream()
                    .filter(other -> other != stored
                            && !other.has(Accessor.Role.FIELD)
                            && other.name.equalsIgnoreCase(stored.name))
                    .findFirst()
                    .ifPresent(other -> stored.accessors.addAll(byName.remove(other.name).accessors));
        }
    }

    /** True if {@code @JsonIgnore} takes all of it. Beside an annotated member, it takes only the one that it is on. */
    private boolean dropIgnored(Property property) {
        if (!property.has(Accessor::isIgnored)) {
            return false;
        }
        boolean isComponent = outline.isRecord() && isInput;
        boolean isWhole = !isComponent && !property.has(each -> each.isAnnotated() && !each.isIgnored());
        property.accessors.removeIf(Accessor::isIgnored);
        if (isWhole || isComponent || !property.has(each -> each.role() != Accessor.Role.GETTER && each.isVisible())) {
            hidden.add(property.name);
            if (isInput) {
                property.remove(Accessor.Role.FIELD);
            }
        }
        return isWhole;
    }

    /** A private field serves where a getter shows the property. */
    private void dropInvisible(Property property) {
        String access = property.access(
                isInput
                        ? List.of(
                                Accessor.Role.PARAMETER,
                                Accessor.Role.SETTER,
                                Accessor.Role.FIELD,
                                Accessor.Role.GETTER)
                        : List.of(
                                Accessor.Role.GETTER,
                                Accessor.Role.FIELD,
                                Accessor.Role.PARAMETER,
                                Accessor.Role.SETTER));
        if (access.equals(isInput ? "READ_ONLY" : "WRITE_ONLY")) {
            hidden.add(property.name);
            for (String name : property.givenNames()) {
                boolean isTaken = parameters.stream()
                        .anyMatch(each -> each != null && each != property && each.name.equals(name));
                if (!isTaken || outline.jackson() != Jackson.THREE) {
                    hidden.add(name);
                }
            }
            property.remove(Accessor.Role.FIELD);
        }
        if (access.equals("READ_ONLY")) {
            property.remove(Accessor.Role.SETTER, Accessor.Role.PARAMETER);
        } else if (access.equals("WRITE_ONLY")) {
            property.remove(Accessor.Role.GETTER);
        } else if (access.equals("AUTO")) {
            boolean isShown = property.has(each -> each.role() == Accessor.Role.GETTER && each.isVisible());
            property.accessors.removeIf(each -> !each.isVisible() && (each.role() == Accessor.Role.GETTER || !isShown));
        }
    }

    /** Members with different given names become properties of their own. Those with one name become one. */
    private void rename() {
        Map<String, Property> renamed = new LinkedHashMap<>();
        for (Property property : all()) {
            boolean isListed = outline.jackson() == Jackson.THREE && isListed(property.name);
            boolean staysHidden = outline.isRecord() && (isListed || (isInput && hidden.contains(property.name)));
            List<String> names = staysHidden ? List.of() : property.givenNames();
            for (Accessor each : property.accessors) {
                if (names.size() > 1 && !each.isRenamed() && !each.isVisible()) {
                    continue;
                }
                String name = names.isEmpty() ? property.name : each.isRenamed() ? each.given() : names.get(0);
                Property target = renamed.computeIfAbsent(name, key -> new Property(property.javaName, key));
                target.accessors.add(each);
                if (each.role() == Accessor.Role.PARAMETER) {
                    parameters.set(creators.byProperties.indexOf(each.part()), target);
                    if (!names.isEmpty() && isInput) {
                        hidden.remove(name);
                    }
                }
            }
        }
        byName = renamed;
    }

    private boolean isTakenOut(Property property) {
        if (isInput && outline.isRecord()) {
            property.remove(Accessor.Role.FIELD);
        }
        boolean isOut = isListed(property.name)
                || (!isInput && property.has(each -> each.part().has("JsonBackReference")));
        if (isOut) {
            hidden.add(property.name);
            if (parameters.stream()
                    .noneMatch(each -> each != null && each != property && each.name.equals(property.javaName))) {
                hidden.add(property.javaName);
            }
        }
        return isOut;
    }

    /** Whether the class's own annotation takes it out. */
    boolean isListed(String name) {
        String listing = "JsonIgnoreProperties";
        return outline.self().attribute(listing, "value") instanceof List<?> names
                && names.contains(name)
                && !Boolean.TRUE.equals(outline.self().attribute(listing, isInput ? "allowSetters" : "allowGetters"));
    }
}
