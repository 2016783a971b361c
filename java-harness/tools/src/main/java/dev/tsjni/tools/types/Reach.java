package dev.tsjni.tools.types;

import dev.tsjni.bridge.text.Json;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import javax.lang.model.element.TypeElement;

/** Describes the roots and what they refer to, nearest first. */
final class Reach {
    /** How many references away from a root a class may be. Without a limit, one class brings in a whole framework. */
    private static final int DEPTH = 2;

    private static final String UNMAPPED =
            "java\\.lang\\.(Object|String|Void|Boolean|Byte|Character|Short|Integer|Long|Float|Double|Iterable)"
                    + "|java\\.util\\.(Optional|Iterator|stream\\.Stream)";

    private record Visit(TypeElement type, int depth) {}

    private final Classes classes;
    private final Families families;
    private final boolean nullable;
    private final ApplicationMapper mapper;
    private final Deque<Visit> pending = new ArrayDeque<>();
    private final Map<String, String> missing = new TreeMap<>();
    private final Set<String> unreadable = new TreeSet<>();

    /** {@code mapper} is null if the built-in rules apply. */
    Reach(Classes classes, boolean nullable, ApplicationMapper mapper) {
        this.mapper = mapper;
        this.classes = classes;
        this.families = new Families(classes);
        this.nullable = nullable;
    }

    void start(TypeElement root) {
        pending.addFirst(new Visit(root, 0));
    }

    List<Json> describeAll() {
        Map<String, Json> described = new TreeMap<>();
        while (!pending.isEmpty()) {
            Visit visit = pending.removeFirst();
            String name = classes.nameOf(visit.type);
            if (!described.containsKey(name) && !unreadable.contains(name)) {
                try {
                    described.put(name, describe(visit, name));
                } catch (RuntimeException e) {
                    // javac reports a damaged class file, or one that it cannot complete, with exceptions of its own.
                    unreadable.add(name);
                }
            }
        }
        return List.copyOf(described.values());
    }

    private Json describe(Visit visit, String name) {
        TypeModel types = new TypeModel(classes);
        ClassModel model = new ClassModel(classes, families.outlines, types, visit.type, nullable);
        String family = families.of(visit.type);
        Json properties =
                "dataClass".equals(family) || "record".equals(family) ? model.describeProperties() : Json.sparse();
        Set<TypeElement> inProperties = Set.copyOf(types.mentioned);
        Json json = model.describe().putAll(properties);
        types.missing.forEach(each -> missing.putIfAbsent(each, name));
        List<TypeElement> supertypes = Families.supertypesOf(visit.type);
        for (TypeElement each : types.mentioned) {
            // A signature cannot be written without knowing how its types cross, so those that convert cost no depth.
            // Most classes of a framework have getters, so a data class is free only as a part of another.
            boolean isFree =
                    "dataClass".equals(families.of(each)) ? inProperties.contains(each) : families.of(each) != null;
            if (supertypes.contains(each) || isFree) {
                pending.addFirst(new Visit(each, visit.depth));
            } else if (visit.depth < DEPTH) {
                pending.addLast(new Visit(each, visit.depth + 1));
            }
        }
        return json.put("family", family).put("mapped", describeMapped(visit, name, model));
    }

    /** Null unless the mapper converts the class, by other rules than those for lists, maps and scalars. */
    private Json describeMapped(Visit visit, String name, ClassModel model) {
        Class<?> type = mapper == null || name.matches(UNMAPPED) ? null : mapper.classOf(name);
        if (type == null || Set.of("list", "set", "map").contains(String.valueOf(families.of(visit.type)))) {
            return null;
        }
        List<String> variables = TypeModel.variablesOf(visit.type).stream()
                .map(TypeModel::nameOf)
                .toList();
        MappedClass mapped = new MappedClass(mapper.mapper, type, variables, model::declarationOf);
        Json described = mapped.describe();
        for (String mentioned : mapped.forms.mentioned) {
            TypeElement each = classes.find(mentioned);
            if (each != null
                    && (!classes.isFromJdk(each) || visit.depth < DEPTH || mapper.classOf(mentioned) == null)) {
                pending.addLast(new Visit(each, Math.min(visit.depth + 1, DEPTH)));
            }
        }
        return described;
    }

    /** Each class that is not there, with one that refers to it. */
    Map<String, String> missing() {
        return missing;
    }

    void unreadable(String name) {
        unreadable.add(name);
    }

    Set<String> unreadable() {
        return unreadable;
    }
}
