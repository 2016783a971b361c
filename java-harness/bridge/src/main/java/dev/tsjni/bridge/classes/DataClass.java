package dev.tsjni.bridge.classes;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * The properties of a data class or a record, as Jackson would find them. The runtime and `tsjni types` both ask here, so they
 * cannot disagree. Jackson's annotations go by their simple names.
 */
public final class DataClass {
    private final Outline outline;
    private final Map<String, Property> byJavaName = new LinkedHashMap<>();
    private final Creator creator;

    public DataClass(Outline outline) {
        this.outline = outline;
        for (Part field : outline.fields()) {
            byJavaName.computeIfAbsent(field.name(), Property::new).field = field;
        }
        // The JVM's own order of methods changes from run to run. Among namesakes, this keeps the order.
        outline.methods().stream()
                .filter(method -> !method.is(Modifier.STATIC))
                .sorted((left, right) -> left.name().compareTo(right.name()))
                .forEach(this::addAccessor);
        creator = Creator.find(outline, new ArrayList<>(byJavaName.values()));
        for (Property property : creator == null ? List.<Property>of() : creator.properties()) {
            byJavaName.putIfAbsent(property.javaName, property);
        }
        hideListed();
    }

    /** Whether a copy of it says anything. */
    public boolean isData() {
        return outline.isRecord()
                || (!outline.isActive() && byJavaName.values().stream().anyMatch(each -> each.reader() != null));
    }

    public List<Property> readable() {
        return properties().stream().filter(Property::isReadable).toList();
    }

    public List<Property> writable() {
        return properties().stream().filter(Property::isWritable).toList();
    }

    /** Those with a field that is not private, or that has a getter. None that an annotation hides. */
    public List<Property> stored() {
        return byJavaName.values().stream()
                .filter(each -> each.field != null && !each.isHidden())
                .filter(each -> each.reader() != null || !each.field.is(Modifier.PRIVATE | Modifier.TRANSIENT))
                .toList();
    }

    /** Null if no constructor or factory is known to make it. */
    public Creator creator() {
        return creator;
    }

    /** Of two with one name, the annotated one counts. */
    private List<Property> properties() {
        Map<String, Property> distinct = new LinkedHashMap<>();
        for (Property property : byJavaName.values()) {
            if (property.isReadable() || property.isWritable()) {
                distinct.merge(
                        property.name(), property, (kept, other) -> kept.name().equals(kept.javaName) ? other : kept);
            }
        }
        return new ArrayList<>(distinct.values());
    }

    private void addAccessor(Part method) {
        // Kotlin adds a hash to the names of methods that take or give a value class.
        String name = method.name().replaceFirst("-.*", "");
        boolean isNamed = method.jsonName() != null;
        if (method.parameters().size() == 1 && (isPrefixed(name, "set") || isNamed)) {
            propertyOf(name, isPrefixed(name, "set") ? 3 : 0).setters.add(method);
        } else if (method.parameters().isEmpty() && !method.type().matches("void|groovy.lang.MetaClass")) {
            if (outline.isRecord() && byJavaName.containsKey(name)) {
                byJavaName.get(name).getters.add(0, method);
            } else if (isPrefixed(name, "get")) {
                propertyOf(name, 3).getters.add(method);
            } else if (isPrefixed(name, "is") && method.type().matches("boolean|java.lang.Boolean")) {
                propertyOf(name, 2).getters.add(method);
            } else if (isNamed) {
                propertyOf(name, 0).getters.add(method);
            }
        }
    }

    private static boolean isPrefixed(String name, String prefix) {
        return name.startsWith(prefix) && name.length() > prefix.length();
    }

    /** An annotation on the field `isOpen` or `xCoord` is meant for its getter too, though Jackson would not link them. */
    private Property propertyOf(String method, int prefix) {
        String suffix = method.substring(prefix);
        String name = prefix == 0 ? method : decapitalised(suffix);
        Property found = byJavaName.get(name);
        for (Property other : found == null ? List.copyOf(byJavaName.values()) : List.<Property>of()) {
            String field = other.field == null ? "" : other.field.name();
            if (field.equalsIgnoreCase(suffix) || field.equals("is" + suffix)) {
                boolean keepsName = outline.isKotlin()
                        || other.field.is(Modifier.PUBLIC)
                        || (outline.hasJackson3() && field.equalsIgnoreCase(suffix));
                return keepsName || !other.getters.isEmpty() ? other : renamed(other, name);
            }
        }
        return byJavaName.computeIfAbsent(name, Property::new);
    }

    private Property renamed(Property old, String name) {
        Property property = new Property(name);
        property.field = old.field;
        List<Property> all = List.copyOf(byJavaName.values());
        byJavaName.clear();
        for (Property each : all) {
            byJavaName.put(each == old ? name : each.javaName, each == old ? property : each);
        }
        return property;
    }

    /** getURL gives `url` under Jackson 2, and `URL` under Jackson 3. */
    private String decapitalised(String suffix) {
        int capitals = 0;
        while (capitals < suffix.length() && Character.isUpperCase(suffix.charAt(capitals))) {
            capitals++;
        }
        return capitals > 1 && outline.hasJackson3()
                ? suffix
                : suffix.substring(0, capitals).toLowerCase(Locale.ROOT) + suffix.substring(capitals);
    }

    private void hideListed() {
        Part self = outline.self();
        String listing = "JsonIgnoreProperties";
        for (Property property : byJavaName.values()) {
            if (self.attribute(listing, "value") instanceof List<?> names && names.contains(property.name())) {
                property.isHiddenFromReading = !Boolean.TRUE.equals(self.attribute(listing, "allowGetters"));
                property.isHiddenFromWriting = !Boolean.TRUE.equals(self.attribute(listing, "allowSetters"));
            }
        }
    }
}
