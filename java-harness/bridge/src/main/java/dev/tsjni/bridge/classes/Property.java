package dev.tsjni.bridge.classes;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** A field with its getter, its setter and its constructor's parameter, as far as it has those. */
public final class Property {
    final String javaName;
    Part field;
    /** Each list has the overriding method before the overridden one. */
    final List<Part> getters = new ArrayList<>();

    final List<Part> setters = new ArrayList<>();
    Part parameter;
    /** The class's own annotation hides it. */
    boolean isHiddenFromReading;

    boolean isHiddenFromWriting;

    Property(String javaName) {
        this.javaName = javaName;
    }

    private List<Part> parts() {
        List<Part> parts = new ArrayList<>(getters);
        parts.add(field);
        parts.addAll(setters);
        parts.add(parameter);
        parts.removeIf(Objects::isNull);
        return parts;
    }

    /** As the page knows it. */
    public String name() {
        return parts().stream()
                .map(Part::jsonName)
                .filter(name -> name != null && !name.isEmpty())
                .findFirst()
                .orElse(javaName);
    }

    public String javaName() {
        return javaName;
    }

    /** The getter or field that gives its value, whether or not the page sees it. Null if there is none. */
    public Part reader() {
        if (getters.stream().anyMatch(Part::isVisible)) {
            return getters.get(0);
        }
        return field != null && (field.isVisible() || parts().stream().anyMatch(Part::isExplicit)) ? field : null;
    }

    /** The setter that takes what the getter gives, or else any. Null if there is none. */
    public Part setter() {
        Part reader = reader();
        return setters.stream()
                .filter(each ->
                        reader != null && each.parameters().get(0).type().equals(reader.type()))
                .findFirst()
                .orElse(setters.isEmpty() ? null : setters.get(0));
    }

    public Part field() {
        return field;
    }

    /** Null if the creator has none for it. */
    public Part parameter() {
        return parameter;
    }

    public boolean isReadable() {
        return reader() != null && !isHidden();
    }

    boolean isHidden() {
        return isHiddenFromReading || !allows("WRITE_ONLY", getters);
    }

    /** A value that is only computed is not. */
    public boolean isWritable() {
        boolean hasPlace = parameter != null
                || setters.stream().anyMatch(Part::isVisible)
                || (reader() != null && (field != null || !setters.isEmpty()));
        return hasPlace && !isHiddenFromWriting && allows("READ_ONLY", setters);
    }

    boolean isSetWithoutCreator() {
        return !setters.isEmpty() || (field != null && field.is(Modifier.PUBLIC) && !field.is(Modifier.FINAL));
    }

    /** {@code JsonIgnore} anywhere hides all of it, but for a direction whose own method has {@code JsonProperty}. */
    private boolean allows(String oppositeAccess, List<Part> accessors) {
        if (parts().stream().anyMatch(each -> oppositeAccess.equals(each.attribute("JsonProperty", "access")))) {
            return false;
        }
        return parts().stream().noneMatch(Part::isIgnored)
                || (accessors.stream().noneMatch(Part::isIgnored)
                        && (accessors.stream().anyMatch(Part::isExplicit) || (field != null && field.isExplicit())));
    }
}
