package dev.tsjni.bridge.classes;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;

/**
 * What {@link DataClass} must know of a class. It has none of the JDK's members.
 *
 * @param self the class, with the annotations that it inherits
 * @param supertypes the names of all of them
 * @param fields its instance fields as they are declared, those of a superclass first
 * @param methods its instance methods by name, each with the annotations of those that it overrides
 * @param constructors with its own static methods that give an instance
 * @param files its class file and those of its superclasses, as far as they can be read
 */
public record Outline(
        Part self,
        Set<String> supertypes,
        List<Part> fields,
        List<Part> methods,
        List<Part> constructors,
        Jackson jackson,
        Supplier<List<ClassFile>> files) {

    /** Reads classes, by reflection or with javac. */
    public interface Reader<C> {
        /** Its interfaces, and then its superclass. */
        List<C> supertypesOf(C type);

        boolean isFromJdk(C type);

        Part partOf(C type);

        List<Part> fieldsOf(C type);

        List<Part> methodsOf(C type);

        List<Part> constructorsOf(C type);

        /** Null if it cannot be read. */
        ClassFile fileOf(C type);
    }

    public static <C> Outline of(C type, Reader<C> reader, Jackson jackson) {
        Set<C> ancestors = new LinkedHashSet<>();
        addAncestors(type, reader, ancestors);
        Part self = reader.partOf(type);
        Set<String> supertypes = new HashSet<>();
        List<Part> allFields = new ArrayList<>();
        Map<String, Part> methods = new TreeMap<>();
        List<Part> constructors = new ArrayList<>(reader.constructorsOf(type));
        List<C> lineage = new ArrayList<>();
        for (C owner : ancestors) {
            Part ancestor = reader.partOf(owner);
            supertypes.add(ancestor.name());
            if (owner != type && reader.isFromJdk(owner)) {
                continue;
            }
            self = self.inheriting(ancestor);
            allFields.addAll(0, reader.fieldsOf(owner));
            if (!ancestor.is(Modifier.INTERFACE)) {
                lineage.add(owner);
            }
            for (Part method : reader.methodsOf(owner)) {
                if (!method.is(Modifier.STATIC)) {
                    String parameters = method.descriptor().replaceFirst("\\).*", "");
                    methods.merge(method.name() + parameters, method, Outline::overriding);
                } else if (owner == type && method.has("JsonCreator")) {
                    constructors.add(method);
                }
            }
        }
        Map<String, Part> fields = new LinkedHashMap<>();
        allFields.stream().filter(each -> !each.is(Modifier.STATIC)).forEach(each -> fields.put(each.name(), each));
        // The JVM's own order changes from run to run.
        constructors.sort(Comparator.comparing(Part::descriptor));
        List<ClassFile> files = new ArrayList<>();
        Supplier<List<ClassFile>> once = () -> {
            for (; !lineage.isEmpty(); lineage.remove(0)) {
                Optional.ofNullable(reader.fileOf(lineage.get(0))).ifPresent(files::add);
            }
            return files;
        };
        return new Outline(
                self,
                supertypes,
                List.copyOf(fields.values()),
                List.copyOf(methods.values()),
                constructors,
                jackson,
                once);
    }

    /** In the order in which annotations are inherited. */
    private static <C> void addAncestors(C type, Reader<C> reader, Set<C> found) {
        if (found.add(type)) {
            reader.supertypesOf(type).forEach(each -> addAncestors(each, reader, found));
        }
    }

    /** An interface may come before the superclass that implements its method. */
    private static Part overriding(Part first, Part later) {
        Part merged = first.inheriting(later);
        Part body = first.is(Modifier.ABSTRACT) && !later.is(Modifier.ABSTRACT) ? later : first;
        return new Part(
                body.name(),
                body.owner(),
                body.depth(),
                body.modifiers(),
                body.type(),
                body.parameters(),
                merged.annotations(),
                body.source());
    }

    boolean isRecord() {
        return supertypes.contains("java.lang.Record");
    }

    public boolean isKotlin() {
        return self.has("Metadata");
    }

    /** Null if there is none. */
    Part field(String name) {
        return fields.stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElse(null);
    }
}
