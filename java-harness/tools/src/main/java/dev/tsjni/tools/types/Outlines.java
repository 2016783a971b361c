package dev.tsjni.tools.types;

import dev.tsjni.bridge.classes.Outline;
import dev.tsjni.bridge.classes.Part;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;

/** Reads a class with javac, as the bridge's class of this name does by reflection. */
final class Outlines {
    private static final Map<Modifier, Integer> FLAGS = Map.of(
            Modifier.PUBLIC, java.lang.reflect.Modifier.PUBLIC,
            Modifier.PRIVATE, java.lang.reflect.Modifier.PRIVATE,
            Modifier.STATIC, java.lang.reflect.Modifier.STATIC,
            Modifier.FINAL, java.lang.reflect.Modifier.FINAL,
            Modifier.TRANSIENT, java.lang.reflect.Modifier.TRANSIENT,
            Modifier.NATIVE, java.lang.reflect.Modifier.NATIVE,
            Modifier.ABSTRACT, java.lang.reflect.Modifier.ABSTRACT);

    private final Classes classes;
    private final boolean hasJackson3;

    Outlines(Classes classes) {
        this.classes = classes;
        hasJackson3 = classes.onClassPath.containsKey(Outline.JACKSON_3);
    }

    Outline of(TypeElement type) {
        Map<String, Map<String, Object>> annotations = new HashMap<>();
        Set<String> supertypes = new HashSet<>();
        List<Part> fields = new ArrayList<>();
        List<Part> methods = new ArrayList<>();
        for (TypeElement owner : ancestorsOf(type)) {
            supertypes.add(classes.nameOf(owner));
            if (owner == type || !classes.isFromJdk(owner)) {
                annotationsOf(owner).forEach(annotations::putIfAbsent);
                List<Part> own = partsOf(ElementFilter.fieldsIn(owner.getEnclosedElements()));
                fields.addAll(
                        0,
                        own.stream()
                                .filter(each -> !each.is(java.lang.reflect.Modifier.STATIC))
                                .toList());
                methods.addAll(partsOf(ElementFilter.methodsIn(owner.getEnclosedElements())));
            }
        }
        int modifiers = modifiersOf(type) | (type.getKind().isInterface() ? java.lang.reflect.Modifier.INTERFACE : 0);
        Part self = new Part(classes.nameOf(type), modifiers, erasureOf(type), List.of(), annotations, type);
        return new Outline(
                self,
                supertypes,
                fields,
                methods,
                partsOf(ElementFilter.constructorsIn(type.getEnclosedElements())),
                hasJackson3);
    }

    private static Set<TypeElement> ancestorsOf(TypeElement type) {
        List<TypeElement> found = new ArrayList<>(List.of(type));
        for (int i = 0; i < found.size(); i++) {
            found.addAll(Families.supertypesOf(found.get(i)));
        }
        found.sort((left, right) -> Boolean.compare(
                left != type && left.getKind().isInterface(),
                right != type && right.getKind().isInterface()));
        return new LinkedHashSet<>(found);
    }

    private List<Part> partsOf(List<? extends Element> elements) {
        return elements.stream().map(this::partOf).toList();
    }

    Part partOf(Element element) {
        String name = element.getSimpleName().toString();
        boolean isUnnamed = element.getKind() == ElementKind.PARAMETER && name.matches("arg\\d+");
        List<Part> parameters =
                element instanceof ExecutableElement method ? partsOf(method.getParameters()) : List.of();
        return new Part(
                isUnnamed ? null : name,
                modifiersOf(element),
                erasureOf(element),
                parameters,
                annotationsOf(element),
                element);
    }

    private String erasureOf(Element element) {
        String text = classes.types
                .erasure(element instanceof ExecutableElement method ? method.getReturnType() : element.asType())
                .toString();
        // From JDK 22 on, the text has the type's annotations.
        return text.replaceAll("@[\\w.$]+(\\([^)]*\\))? ", "").replace("...", "[]");
    }

    private static int modifiersOf(Element element) {
        return element.getModifiers().stream()
                .mapToInt(each -> FLAGS.getOrDefault(each, 0))
                .sum();
    }

    private static Map<String, Map<String, Object>> annotationsOf(Element element) {
        Map<String, Map<String, Object>> found = new HashMap<>();
        for (AnnotationMirror annotation : element.getAnnotationMirrors()) {
            Map<String, Object> attributes = new HashMap<>();
            annotation
                    .getElementValues()
                    .forEach(
                            (name, value) -> attributes.put(name.getSimpleName().toString(), valueOf(value)));
            found.put(annotation.getAnnotationType().asElement().getSimpleName().toString(), attributes);
        }
        return found;
    }

    private static Object valueOf(AnnotationValue given) {
        Object value = given.getValue();
        if (value instanceof List<?> items) {
            return items.stream().map(each -> valueOf((AnnotationValue) each)).toList();
        }
        return value instanceof VariableElement constant
                ? constant.getSimpleName().toString()
                : value;
    }
}
