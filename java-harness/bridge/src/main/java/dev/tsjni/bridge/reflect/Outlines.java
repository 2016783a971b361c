package dev.tsjni.bridge.reflect;

import dev.tsjni.bridge.background.Loaders;
import dev.tsjni.bridge.classes.ClassFile;
import dev.tsjni.bridge.classes.Jackson;
import dev.tsjni.bridge.classes.Outline;
import dev.tsjni.bridge.classes.Part;
import java.io.IOException;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads a class by reflection, as the tools' class of this name does with javac. */
public final class Outlines implements Outline.Reader<Class<?>> {
    private Outlines() {}

    public static Outline of(Class<?> type) {
        return Outline.of(type, new Outlines(), Jackson.on(name -> Loaders.find(name, type.getClassLoader()) != null));
    }

    @Override
    public List<Class<?>> supertypesOf(Class<?> type) {
        List<Class<?>> direct = new ArrayList<>(List.of(type.getInterfaces()));
        if (type.getSuperclass() != null) {
            direct.add(type.getSuperclass());
        }
        return direct;
    }

    @Override
    public boolean isFromJdk(Class<?> type) {
        return Members.isFromJdk(type);
    }

    @Override
    public Part partOf(Class<?> type) {
        Map<String, Map<String, Object>> annotations = isFromJdk(type) ? Map.of() : annotationsOf(type);
        return new Part(
                type.getName(),
                type.getName(),
                0,
                type.getModifiers(),
                type.descriptorString(),
                List.of(),
                annotations,
                type);
    }

    @Override
    public List<Part> fieldsOf(Class<?> type) {
        return Declared.fields(type).stream()
                .filter(each -> !each.isSynthetic())
                .map(Outlines::partOf)
                .toList();
    }

    @Override
    public List<Part> methodsOf(Class<?> type) {
        return partsOf(Declared.methods(type));
    }

    /** That of an inner class needs an outer object. */
    @Override
    public List<Part> constructorsOf(Class<?> type) {
        boolean isInner = type.isMemberClass() && !Modifier.isStatic(type.getModifiers());
        return isInner ? List.of() : partsOf(Declared.constructors(type));
    }

    @Override
    public ClassFile fileOf(Class<?> type) {
        try {
            return Declared.fileOf(type);
        } catch (IOException e) {
            return null;
        }
    }

    public static Part partOf(Field field) {
        return partOf(field, field.getName(), field.getModifiers(), field.getType(), List.of());
    }

    private static <M extends Member & AnnotatedElement> Part partOf(
            M member, String name, int modifiers, Class<?> type, List<Part> parameters) {
        Class<?> owner = member.getDeclaringClass();
        int depth = Declared.ancestorsOf(owner).size() + (owner.isInterface() ? 1 : 0);
        return new Part(
                name,
                owner.getName(),
                depth,
                modifiers,
                type.descriptorString(),
                parameters,
                annotationsOf(member),
                member);
    }

    private static List<Part> partsOf(List<? extends Executable> executables) {
        List<Part> parts = new ArrayList<>();
        for (Executable each : executables) {
            List<Part> parameters = new ArrayList<>();
            for (Parameter parameter : each.getParameters()) {
                String name = parameter.isNamePresent() ? parameter.getName() : null;
                String type = parameter.getType().descriptorString();
                parameters.add(new Part(name, "", 0, 0, type, List.of(), annotationsOf(parameter), parameter));
            }
            Class<?> result = each instanceof Method method ? method.getReturnType() : void.class;
            // A method's flag for varargs is a field's for transient.
            int modifiers = each.getModifiers() & Modifier.methodModifiers();
            if (!each.isSynthetic()) {
                parts.add(partOf(each, Description.nameOf(each), modifiers, result, parameters));
            }
        }
        return parts;
    }

    private static Map<String, Map<String, Object>> annotationsOf(AnnotatedElement element) {
        Map<String, Map<String, Object>> found = new HashMap<>();
        List<Annotation> all = new ArrayList<>(List.of(element.getDeclaredAnnotations()));
        for (int i = 0; i < all.size(); i++) {
            Class<?> type = all.get(i).annotationType();
            String key = Part.keyOf(type.getName());
            List<Annotation> inside = List.of(type.getDeclaredAnnotations());
            if (inside.stream()
                    .anyMatch(each -> each.annotationType().getSimpleName().equals(Part.BUNDLE))) {
                inside.stream().filter(each -> !all.contains(each)).forEach(all::add);
            } else {
                found.putIfAbsent(key, Part.hasAttributes(key) ? attributesOf(all.get(i)) : Map.of());
            }
        }
        return found;
    }

    private static Map<String, Object> attributesOf(Annotation annotation) {
        Map<String, Object> attributes = new HashMap<>();
        for (Method attribute : annotation.annotationType().getDeclaredMethods()) {
            if (Part.ATTRIBUTES.contains(attribute.getName())) {
                Object value = Access.get(Access.opened(attribute), annotation);
                attributes.put(
                        attribute.getName(),
                        value instanceof String[] texts
                                ? List.of(texts)
                                : value instanceof Enum<?> constant ? constant.name() : value);
            }
        }
        return attributes;
    }
}
