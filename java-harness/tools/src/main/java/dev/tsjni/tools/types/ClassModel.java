package dev.tsjni.tools.types;

import dev.tsjni.bridge.classes.ClassFile;
import dev.tsjni.bridge.classes.Construction;
import dev.tsjni.bridge.classes.DataClass;
import dev.tsjni.bridge.classes.Input;
import dev.tsjni.bridge.classes.Outline;
import dev.tsjni.bridge.classes.Part;
import dev.tsjni.bridge.classes.Property;
import dev.tsjni.bridge.text.Json;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/** Describes one class, with the members that TypeScript can reach. */
final class ClassModel {
    private final Classes classes;
    private final Outlines outlines;
    private final TypeModel types;
    private final TypeElement type;
    private final boolean nullable;
    private final ClassFile file;
    private Outline outline;

    ClassModel(Classes classes, Outlines outlines, TypeModel types, TypeElement type, boolean nullable) {
        this.classes = classes;
        this.outlines = outlines;
        this.types = types;
        this.type = type;
        this.nullable = nullable;
        this.file = classes.fileOf(classes.nameOf(type));
    }

    Json describe() {
        List<? extends Element> members =
                type.getEnclosedElements().stream().filter(this::isReachable).toList();
        List<TypeElement> nested = ElementFilter.typesIn(members).stream()
                .filter(each -> each.getModifiers().contains(Modifier.PUBLIC))
                .toList();
        types.mentioned.addAll(nested);
        return named(type, classes.nameOf(type))
                .put("simpleName", type.getSimpleName())
                .put("isInterface", type.getKind().isInterface())
                .put("isHidden", !classes.isVisible(type))
                .put("hasNatives", file.hasNatives())
                .put("variables", types.describeVariables(TypeModel.variablesOf(type)))
                .put("supertypes", supertypes())
                .put("permitted", permitted())
                .put("nested", nested.stream().map(classes::nameOf).toList())
                .put(
                        "fields",
                        ElementFilter.fieldsIn(members).stream()
                                .map(this::field)
                                .toList())
                .put(
                        "methods",
                        ElementFilter.methodsIn(members).stream()
                                .map(this::method)
                                .toList())
                .put(
                        "constructors",
                        ElementFilter.constructorsIn(members).stream()
                                .map(this::method)
                                .toList());
    }

    /** What arrives of a data class or a record under `json`, and what goes to Java. */
    Json describeProperties() {
        outline = outlines.of(type);
        DataClass data = new DataClass(outline);
        Construction plan = data.construction();
        Map<String, Json> inputs = new LinkedHashMap<>();
        // There may be a builder, which takes what can be read.
        for (Property each : plan.creator() == null ? plan.settable() : plan.dropped()) {
            inputs.put(each.name(), property(each.name(), each.reader()).put("isOptional", true));
        }
        for (Input each : plan.inputs()) {
            // What is known of a getter's nullness holds for its property.
            Part typed = data.readable().stream()
                    .filter(shown -> shown.name().equals(each.name())
                            && shown.reader().type().equals(each.type()))
                    .map(Property::reader)
                    .findFirst()
                    .orElse(each.target());
            boolean hasDefault = (outline.isKotlin() || plan.bare() != null) && !each.isRequired();
            boolean isOptional = each.parameter() < 0 || plan.hasTwoNames(each) || hasDefault;
            inputs.put(each.name(), property(each.name(), typed).put("isOptional", isOptional));
        }
        return Json.sparse()
                .put(
                        "outputs",
                        data.readable().stream()
                                .map(each -> property(each.name(), each.reader()))
                                .toList())
                .put("inputs", inputs.values())
                .put(
                        "whole",
                        plan.delegate() == null
                                ? null
                                : property("", plan.delegate().parameters().get(0)));
    }

    /** The getter or the field of this name, as a property. Null if the class has none. */
    Json declarationOf(String name) {
        outline = outline == null ? outlines.of(type) : outline;
        return Stream.concat(outline.methods().stream(), outline.fields().stream())
                .filter(each -> each.name().equals(name) && each.parameters().isEmpty())
                .findFirst()
                .map(each -> property(name, each))
                .orElse(null);
    }

    private Json property(String name, Part part) {
        Element member = (Element) part.source();
        if (member.getKind() == ElementKind.PARAMETER) {
            return Json.sparse()
                    .put("name", name)
                    .put("type", types.describe(member.asType(), Nullness.of(file, "", member, nullable)));
        }
        ClassFile owner = classes.fileOf(classes.nameOf(member.getEnclosingElement()));
        TypeMirror seen = classes.types.asMemberOf((DeclaredType) type.asType(), member);
        String place = member.getSimpleName() + types.descriptorOf(member.asType()) + " result";
        Element annotated = member;
        if (member instanceof ExecutableElement method) {
            // A property cannot have the variables of `<T> T getValue()`.
            seen = method.getTypeParameters().isEmpty() ? seen : classes.types.erasure(seen);
            boolean isGetter = method.getParameters().isEmpty();
            annotated = isGetter ? method : method.getParameters().get(0);
            seen = isGetter
                    ? ((ExecutableType) seen).getReturnType()
                    : ((ExecutableType) seen).getParameterTypes().get(0);
            place = method.getSimpleName() + descriptorOf(method, null) + (isGetter ? " result" : " parameter0");
        }
        return Json.sparse()
                .put("name", name)
                .put("type", types.describe(seen, Nullness.of(owner, place, annotated, nullable)));
    }

    private String descriptorOf(ExecutableElement method, TypeElement outer) {
        StringBuilder descriptor =
                new StringBuilder("(").append(outer == null ? "" : types.descriptorOf(outer.asType()));
        method.getParameters().forEach(parameter -> descriptor.append(types.descriptorOf(parameter.asType())));
        return descriptor
                .append(')')
                .append(types.descriptorOf(method.getReturnType()))
                .toString();
    }

    private boolean isReachable(Element member) {
        Set<Modifier> modifiers = member.getModifiers();
        if (modifiers.contains(Modifier.PUBLIC) || modifiers.contains(Modifier.PROTECTED)) {
            return true;
        }
        boolean isComponent = type.getKind() == ElementKind.RECORD
                && member.getKind().isField()
                && !modifiers.contains(Modifier.STATIC);
        boolean isOwnConstructor = member.getKind() == ElementKind.CONSTRUCTOR && !classes.isFromJdk(type);
        return (isComponent || isOwnConstructor || file.hasNatives())
                && classes.elements.getOrigin(member) != Elements.Origin.SYNTHETIC;
    }

    private Json named(Element element, CharSequence name) {
        return Json.sparse()
                .put("name", name)
                .put("modifiers", element.getModifiers())
                .put("isDeprecated", classes.elements.isDeprecated(element));
    }

    private List<Json> supertypes() {
        List<Json> described = new ArrayList<>();
        // A class file numbers the superclass -1.
        for (int index = -1; index < type.getInterfaces().size(); index++) {
            TypeMirror supertype =
                    index < 0 ? type.getSuperclass() : type.getInterfaces().get(index);
            if (supertype.getKind() != TypeKind.NONE) {
                described.add(types.describe(supertype, new Nullness(file, " supertype" + index + " ", null, false)));
            }
        }
        return described;
    }

    private List<Json> permitted() {
        List<? extends TypeMirror> permitted = type.getKind().isInterface() ? type.getPermittedSubclasses() : List.of();
        return permitted.stream()
                .map(each -> types.describe(each, Nullness.NEVER))
                .toList();
    }

    private Json field(VariableElement field) {
        boolean isEnumConstant = field.getKind() == ElementKind.ENUM_CONSTANT;
        String place = field.getSimpleName() + types.descriptorOf(field.asType()) + " result";
        boolean byDefault = nullable && !isEnumConstant && field.getConstantValue() == null;
        return named(field, field.getSimpleName())
                .put("isEnumConstant", isEnumConstant)
                .put("jsonName", isEnumConstant ? outlines.memberOf(field).jsonName(false) : null)
                .put("type", types.describe(field.asType(), Nullness.of(file, place, field, byDefault)));
    }

    private Json method(ExecutableElement method) {
        TypeElement outer = method.getKind() == ElementKind.CONSTRUCTOR ? TypeModel.outerOf(type) : null;
        String descriptor = descriptorOf(method, outer);
        List<Json> parameters = new ArrayList<>();
        if (outer != null) {
            parameters.add(
                    Json.sparse().put("name", "outer").put("type", types.describe(outer.asType(), Nullness.NEVER)));
        }

        String key = method.getSimpleName().toString() + descriptor;
        int index = 0;
        for (VariableElement parameter : method.getParameters()) {
            Nullness nullness = Nullness.of(file, key + " parameter" + index++, parameter, nullable);
            parameters.add(Json.sparse()
                    .put("name", parameter.getSimpleName())
                    .put("type", types.describe(parameter.asType(), nullness)));
        }
        return named(method, method.getSimpleName())
                .put("descriptor", descriptor)
                .put("isVarargs", method.isVarArgs())
                .put("variables", types.describeVariables(method.getTypeParameters()))
                .put("parameters", parameters)
                .put(
                        "result",
                        types.describe(method.getReturnType(), Nullness.of(file, key + " result", method, nullable)));
    }
}
