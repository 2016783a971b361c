package dev.tsjni.bridge.reflect;

import dev.tsjni.bridge.background.Loaders;
import dev.tsjni.bridge.classes.Outline;
import dev.tsjni.bridge.classes.Part;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads a class by reflection, as the tools' class of this name does with javac. */
public final class Outlines {
    private Outlines() {}

    public static Outline of(Class<?> type) {
        Map<String, Map<String, Object>> annotations = new HashMap<>();
        Set<String> supertypes = new HashSet<>();
        List<Part> fields = new ArrayList<>();
        List<Part> methods = new ArrayList<>();
        for (Class<?> owner : Declared.ancestorsOf(type)) {
            supertypes.add(owner.getName());
            if (owner == type || !Members.isFromJdk(owner)) {
                annotationsOf(owner).forEach(annotations::putIfAbsent);
                fields.addAll(
                        0,
                        Declared.fields(owner).stream()
                                .filter(each -> !each.isSynthetic() && !Modifier.isStatic(each.getModifiers()))
                                .map(Outlines::partOf)
                                .toList());
                methods.addAll(partsOf(Declared.methods(owner)));
            }
        }
        Part self = new Part(type.getName(), type.getModifiers(), type.getTypeName(), List.of(), annotations, type);
        boolean hasJackson3 = Loaders.find(Outline.JACKSON_3, type.getClassLoader()) != null;
        return new Outline(self, supertypes, fields, methods, partsOf(Declared.constructors(type)), hasJackson3);
    }

    public static Part partOf(Field field) {
        return new Part(
                field.getName(),
                field.getModifiers(),
                field.getType().getTypeName(),
                List.of(),
                annotationsOf(field),
                field);
    }

    private static List<Part> partsOf(List<? extends Executable> executables) {
        List<Part> parts = new ArrayList<>();
        for (Executable each : executables) {
            List<Part> parameters = new ArrayList<>();
            for (Parameter parameter : each.getParameters()) {
                String name = parameter.isNamePresent() ? parameter.getName() : null;
                parameters.add(new Part(
                        name, 0, parameter.getType().getTypeName(), List.of(), annotationsOf(parameter), parameter));
            }
            String result =
                    each instanceof Method method ? method.getReturnType().getTypeName() : "void";
            // A method's flag for varargs is a field's for transient.
            int modifiers = each.getModifiers() & Modifier.methodModifiers();
            if (!each.isSynthetic()) {
                parts.add(new Part(each.getName(), modifiers, result, parameters, annotationsOf(each), each));
            }
        }
        return parts;
    }

    private static Map<String, Map<String, Object>> annotationsOf(AnnotatedElement element) {
        Map<String, Map<String, Object>> found = new HashMap<>();
        for (Annotation annotation : element.getDeclaredAnnotations()) {
            String name = annotation.annotationType().getSimpleName();
            boolean isRead = name.startsWith("Json") || name.equals("ConstructorProperties");
            found.put(name, isRead ? attributesOf(annotation) : Map.of());
        }
        return found;
    }

    private static Map<String, Object> attributesOf(Annotation annotation) {
        Map<String, Object> attributes = new HashMap<>();
        for (Method attribute : annotation.annotationType().getDeclaredMethods()) {
            if (Part.ATTRIBUTES.contains(attribute.getName())) {
                try {
                    attribute.trySetAccessible();
                    Object value = attribute.invoke(annotation);
                    attributes.put(
                            attribute.getName(),
                            value instanceof String[] texts
                                    ? List.of(texts)
                                    : value instanceof Enum<?> constant ? constant.name() : value);
                } catch (ReflectiveOperationException e) {
                    throw new IllegalStateException(annotation.annotationType() + " cannot be read.", e);
                }
            }
        }
        return attributes;
    }
}
