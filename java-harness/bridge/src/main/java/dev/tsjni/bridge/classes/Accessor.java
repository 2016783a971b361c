package dev.tsjni.bridge.classes;

/**
 * One way to a property's value.
 *
 * @param given the name that an annotation gives it: empty to keep its own, or null if there is no such annotation
 */
record Accessor(Role role, Part part, String given, boolean isVisible, boolean isIgnored) {
    enum Role {
        GETTER,
        FIELD,
        SETTER,
        PARAMETER
    }

    boolean isAnnotated() {
        return given != null;
    }

    boolean isRenamed() {
        return given != null && !given.isEmpty();
    }
}
