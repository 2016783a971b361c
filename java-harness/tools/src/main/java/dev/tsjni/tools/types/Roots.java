package dev.tsjni.tools.types;

import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.ModuleElement;
import javax.lang.model.element.PackageElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** The classes that the user asks for. */
final class Roots {
    private final Classes classes;

    Roots(Classes classes) {
        this.classes = classes;
    }

    List<TypeElement> withNatives(Consumer<String> onUnreadable) {
        List<TypeElement> found = new ArrayList<>();
        for (String name : classes.onClassPath.keySet()) {
            try {
                if (classes.fileOf(name).hasNatives()) {
                    TypeElement type = classes.find(name);
                    if (type != null && classes.nameOf(type).equals(name)) {
                        found.add(type);
                    } else {
                        onUnreadable.accept(name);
                    }
                }
            } catch (UncheckedIOException e) {
                onUnreadable.accept(name);
            }
        }
        return found;
    }

    List<TypeElement> interfacesAmong(List<String> names) {
        return names.stream()
                .filter(name -> !name.isEmpty())
                .map(classes::find)
                .filter(type -> type != null && type.getKind() == ElementKind.INTERFACE)
                .toList();
    }

    /** A class, or else the public classes of a JDK module or of a package and its subpackages. */
    List<TypeElement> named(String name) {
        TypeElement type = classes.find(name);
        if (type == null && !name.contains(".")) {
            type = classes.find("java.lang." + name);
        }
        if (type != null) {
            return List.of(type);
        }
        List<TypeElement> found = new ArrayList<>();
        for (String each : classes.onClassPath.keySet()) {
            TypeElement member = each.startsWith(name + ".") && !each.contains("$") ? classes.find(each) : null;
            if (member != null) {
                addPublic(List.of(member), found);
            }
        }
        classes.exported.forEach((each, home) -> {
            if ((each + ".").startsWith(name + ".") || isIn(home, name)) {
                addPublic(home.getEnclosedElements(), found);
            }
        });
        return found;
    }

    private static boolean isIn(PackageElement home, String module) {
        return ((ModuleElement) home.getEnclosingElement()).getQualifiedName().contentEquals(module);
    }

    private static void addPublic(List<? extends Element> candidates, List<TypeElement> found) {
        for (TypeElement type : ElementFilter.typesIn(candidates)) {
            if (type.getModifiers().contains(Modifier.PUBLIC)) {
                found.add(type);
                addPublic(type.getEnclosedElements(), found);
            }
        }
    }
}
