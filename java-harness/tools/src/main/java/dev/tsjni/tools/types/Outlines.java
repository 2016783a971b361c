package dev.tsjni.tools.types;

import dev.tsjni.bridge.classes.ClassFile;
import dev.tsjni.bridge.classes.Jackson;
import dev.tsjni.bridge.classes.Outline;
import dev.tsjni.bridge.classes.Part;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
final class Outlines implements Outline.Reader<TypeElement> {
    private static final Map<Modifier, Integer> FLAGS = Map.of(
            Modifier.PUBLIC, java.lang.reflect.Modifier.PUBLIC,
            Modifier.PRIVATE, java.lang.reflect.Modifier.PRIVATE,
            Modifier.STATIC, java.lang.reflect.Modifier.STATIC,
            Modifier.FINAL, java.lang.reflect.Modifier.FINAL,
            Modifier.TRANSIENT, java.lang.reflect.Modifier.TRANSIENT,
            Modifier.NATIVE, java.lang.reflect.Modifier.NATIVE,
            Modifier.ABSTRACT, java.lang.reflect.Modifier.ABSTRACT);

    private final Classes classes;
    private final TypeModel types;
    private final Jackson jackson;
    private final Map<TypeElement, Integer> depths = new HashMap<>();

    Outlines(Classes classes) {
        this.classes = classes;
        types = new TypeModel(classes);
        jackson = Jackson.on(classes.onClassPath::containsKey);
    }

    Outline of(TypeElement type) {
        return Outline.of(type, this, jackson);
    }

    @Override
    public List<TypeElement> supertypesOf(TypeElement type) {
        return Families.supertypesOf(type);
    }

    @Override
    public boolean isFromJdk(TypeElement type) {
        return classes.isFromJdk(type);
    }

    @Override
    public Part partOf(TypeElement type) {
        String name = classes.nameOf(type);
        int modifiers = modifiersOf(type) | (type.getKind().isInterface() ? java.lang.reflect.Modifier.INTERFACE : 0);
        return new Part(
                name, name, 0, modifiers, types.descriptorOf(type.asType()), List.of(), annotationsOf(type), type);
    }

    @Override
    public List<Part> fieldsOf(TypeElement type) {
        return ElementFilter.fieldsIn(type.getEnclosedElements()).stream()
                .map(this::memberOf)
                .toList();
    }

    @Override
    public List<Part> methodsOf(TypeElement type) {
        return ElementFilter.methodsIn(type.getEnclosedElements()).stream()
                .map(this::memberOf)
                .toList();
    }

    @Override
    public List<Part> constructorsOf(TypeElement type) {
        List<? extends Element> members = TypeModel.outerOf(type) == null ? type.getEnclosedElements() : List.of();
        return ElementFilter.constructorsIn(members).stream()
                .map(this::memberOf)
                .toList();
    }

    @Override
    public ClassFile fileOf(TypeElement type) {
        ClassFile file = classes.fileOf(classes.nameOf(type));
        return file == ClassFile.EMPTY ? null : file;
    }

    Part memberOf(Element member) {
        TypeElement owner = (TypeElement) member.getEnclosingElement();
        String name = member.getSimpleName().toString();
        String type = types.descriptorOf(
                member instanceof ExecutableElement method ? method.getReturnType() : member.asType());
        List<Part> parameters =
                member instanceof ExecutableElement method ? parametersOf(method, owner, type) : List.of();
        return new Part(
                name,
                classes.nameOf(owner),
                depthOf(owner),
                modifiersOf(member),
                type,
                parameters,
                annotationsOf(member),
                member);
    }

    /** javac also has the names in debug information, which reflection has not. */
    private List<Part> parametersOf(ExecutableElement method, TypeElement owner, String result) {
        List<String> descriptors = method.getParameters().stream()
                .map(each -> types.descriptorOf(each.asType()))
                .toList();
        boolean isCreator = method.getKind() == ElementKind.CONSTRUCTOR
                || annotationsOf(method).containsKey("JsonCreator");
        boolean hasNames = isCreator
                && classes.fileOf(classes.nameOf(owner))
                        .hasParameterNames(method.getSimpleName() + "(" + String.join("", descriptors) + ")" + result);
        List<Part> parts = new ArrayList<>();
        for (VariableElement each : method.getParameters()) {
            String name = hasNames ? each.getSimpleName().toString() : null;
            parts.add(new Part(name, "", 0, 0, descriptors.get(parts.size()), List.of(), annotationsOf(each), each));
        }
        return parts;
    }

    private int depthOf(TypeElement type) {
        if (!depths.containsKey(type)) {
            depths.put(
                    type,
                    1
                            + supertypesOf(type).stream()
                                    .mapToInt(this::depthOf)
                                    .max()
                                    .orElse(0));
        }
        return depths.get(type);
    }

    private static int modifiersOf(Element element) {
        return element.getModifiers().stream()
                .mapToInt(each -> FLAGS.getOrDefault(each, 0))
                .sum();
    }

    private static Map<String, Map<String, Object>> annotationsOf(Element element) {
        Map<String, Map<String, Object>> found = new HashMap<>();
        List<AnnotationMirror> all = new ArrayList<>(element.getAnnotationMirrors());
        for (int i = 0; i < all.size(); i++) {
            List<? extends AnnotationMirror> inside =
                    all.get(i).getAnnotationType().asElement().getAnnotationMirrors();
            if (inside.stream().anyMatch(each -> keyOf(each).equals(Part.BUNDLE))) {
                inside.stream().filter(each -> !all.contains(each)).forEach(all::add);
            } else {
                Map<String, Object> attributes = new HashMap<>();
                all.get(i)
                        .getElementValues()
                        .forEach((name, value) ->
                                attributes.put(name.getSimpleName().toString(), valueOf(value)));
                found.putIfAbsent(keyOf(all.get(i)), attributes);
            }
        }
        return found;
    }

    private static String keyOf(AnnotationMirror annotation) {
        return Part.keyOf(annotation.getAnnotationType().toString());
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
