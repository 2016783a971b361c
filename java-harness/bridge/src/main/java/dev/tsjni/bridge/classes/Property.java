package dev.tsjni.bridge.classes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/** The fields, getters, setters and the creator's parameter that have one name, as one direction sees them. */
public final class Property {
    final String javaName;
    String name;
    final List<Accessor> accessors = new ArrayList<>();

    Property(String javaName, String name) {
        this.javaName = javaName;
        this.name = name;
    }

    /** As the page knows it. */
    public String name() {
        return name;
    }

    public String javaName() {
        return javaName;
    }

    /** The getter or else the field. Null if it has neither. */
    public Part reader() {
        Part getter = best(Accessor.Role.GETTER);
        return getter == null ? best(Accessor.Role.FIELD) : getter;
    }

    /** The setter or else the field. Null if it has neither. */
    Part writer() {
        Part setter = best(Accessor.Role.SETTER);
        return setter == null ? best(Accessor.Role.FIELD) : setter;
    }

    boolean has(Accessor.Role role) {
        return has(each -> each.role() == role);
    }

    boolean has(Predicate<Accessor> test) {
        return accessors.stream().anyMatch(test);
    }

    void remove(Accessor.Role... roles) {
        accessors.removeIf(each -> List.of(roles).contains(each.role()));
    }

    /** The names that annotations give it. */
    List<String> givenNames() {
        return accessors.stream()
                .filter(Accessor::isRenamed)
                .map(Accessor::given)
                .distinct()
                .toList();
    }

    /** `AUTO`, or what the first {@code @JsonProperty} says that says anything, in the order of the roles. */
    String access(List<Accessor.Role> roles) {
        for (Accessor.Role role : roles) {
            for (Accessor each : accessors) {
                if (each.role() == role
                        && each.part().attribute("JsonProperty", "access") instanceof String access
                        && !access.equals("AUTO")) {
                    return access;
                }
            }
        }
        return "AUTO";
    }

    /** Null if it has none. Where Jackson would find a conflict, the setter that takes what the getter gives wins. */
    Part best(Accessor.Role role) {
        List<Accessor> rivals =
                accessors.stream().filter(each -> each.role() == role).toList();
        Part getter = role == Accessor.Role.SETTER ? reader() : null;
        Function<Accessor, String> taken = each ->
                role == Accessor.Role.SETTER ? each.part().parameters().get(0).type() : "";
        return rivals.stream()
                .min(Comparator.comparing((Accessor each) -> !each.isAnnotated())
                        .thenComparing(each -> !each.isVisible())
                        .thenComparing(each -> -each.part().depth())
                        .thenComparing(
                                each -> !each.part().name().matches(role == Accessor.Role.SETTER ? "set.+" : "get.+"))
                        .thenComparing(each -> !each.part().name().matches("is.+"))
                        .thenComparing(each -> taken.apply(each).length() > 1)
                        .thenComparing(each -> !taken.apply(each).equals("Ljava/lang/String;"))
                        .thenComparing(
                                each -> getter == null || !taken.apply(each).equals(getter.type())))
                .map(Accessor::part)
                .orElse(null);
    }
}
