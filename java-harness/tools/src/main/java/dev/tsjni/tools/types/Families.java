package dev.tsjni.tools.types;

import dev.tsjni.bridge.classes.DataClass;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Tells the kinds of value that go by structure, as the bridge's Kinds does at run time, but without loading a class. */
final class Families {
    private static final Set<String> HOMES = Set.of("java.util", "java.util.concurrent");
    /** An interface or abstract class is copied if one of these implements it. */
    private static final List<String> DEFAULTS = List.of(
            "java.util.ArrayList",
            "java.util.LinkedHashSet",
            "java.util.TreeSet",
            "java.util.LinkedList",
            "java.util.LinkedHashMap",
            "java.util.TreeMap",
            "java.util.concurrent.ConcurrentHashMap",
            "java.util.concurrent.ConcurrentSkipListMap");

    final Outlines outlines;
    private final Classes classes;
    private final Map<TypeElement, Optional<String>> known = new HashMap<>();

    Families(Classes classes) {
        this.classes = classes;
        outlines = new Outlines(classes);
    }

    /** One of the names of `Family` in model.ts, or null. */
    String of(TypeElement type) {
        return known.computeIfAbsent(type, each -> Optional.ofNullable(find(each)))
                .orElse(null);
    }

    private String find(TypeElement type) {
        if (isContainer(type)) {
            return isA(type, "java.util.Map") ? "map" : isA(type, "java.util.Set") ? "set" : "list";
        }
        if (isA(type, "com.fasterxml.jackson.databind.JsonNode") || isA(type, "tools.jackson.databind.JsonNode")) {
            return "jsonNode";
        }
        if (!classes.isFromJdk(type) && type.getKind() != ElementKind.ENUM) {
            if (isA(type, "java.lang.Number") || isA(type, "java.lang.CharSequence")) {
                return isA(type, "java.lang.Number") ? "numeral" : "characters";
            }
        }
        boolean mayBeData =
                type.getKind() == ElementKind.CLASS || (type.getKind() == ElementKind.INTERFACE && !isUnion(type));
        if (mayBeData && !classes.isFromJdk(type) && new DataClass(outlines.of(type)).isData()) {
            return "dataClass";
        }
        return switch (type.getKind()) {
            case ENUM -> "enum";
            case RECORD -> "record";
            case INTERFACE ->
                isUnion(type) ? "sealed" : classes.elements.isFunctionalInterface(type) ? "function" : null;
            default -> null;
        };
    }

    private boolean isContainer(TypeElement type) {
        if (!HOMES.contains(
                        classes.elements.getPackageOf(type).getQualifiedName().toString())
                || !(isA(type, "java.util.Collection") || isA(type, "java.util.Map"))
                || isA(type, "java.util.concurrent.BlockingQueue")) {
            return false;
        }
        String name = classes.nameOf(type);
        if (name.equals("java.util.EnumSet") || name.equals("java.util.EnumMap")) {
            return true;
        }
        if (type.getModifiers().contains(Modifier.ABSTRACT)) {
            return DEFAULTS.stream().anyMatch(each -> isA(classes.find(each), name));
        }
        return type.getModifiers().contains(Modifier.PUBLIC)
                && ElementFilter.constructorsIn(type.getEnclosedElements()).stream()
                        .anyMatch(each -> each.getParameters().isEmpty()
                                && each.getModifiers().contains(Modifier.PUBLIC));
    }

    private static boolean isUnion(TypeElement type) {
        List<TypeElement> permitted = present(type.getPermittedSubclasses());
        return type.getKind() == ElementKind.INTERFACE
                && !permitted.isEmpty()
                && permitted.stream().allMatch(each -> each.getKind() == ElementKind.RECORD || isUnion(each));
    }

    private boolean isA(TypeElement type, String name) {
        return classes.nameOf(type).equals(name) || supertypesOf(type).stream().anyMatch(each -> isA(each, name));
    }

    static List<TypeElement> supertypesOf(TypeElement type) {
        List<TypeMirror> direct = new ArrayList<>(type.getInterfaces());
        direct.add(type.getSuperclass());
        return present(direct);
    }

    private static List<TypeElement> present(List<? extends TypeMirror> types) {
        return types.stream()
                .filter(each -> each.getKind() == TypeKind.DECLARED)
                .map(each -> (TypeElement) ((DeclaredType) each).asElement())
                .toList();
    }
}
