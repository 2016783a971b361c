package dev.tsjni.tools.types;

import dev.tsjni.bridge.text.Json;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.Parameterizable;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;
import javax.lang.model.type.WildcardType;

/** Describes the types in one class's signatures, and notes the classes that they mention. */
final class TypeModel {
    final Set<TypeElement> mentioned = new LinkedHashSet<>();
    final Set<String> missing = new LinkedHashSet<>();
    private final Classes classes;

    TypeModel(Classes classes) {
        this.classes = classes;
    }

    Json describe(TypeMirror type, Nullness nullness) {
        Json json = Json.sparse();
        switch (type.getKind()) {
            case DECLARED -> {
                return describeClass((DeclaredType) type, nullness);
            }
            case ARRAY ->
                json.put("kind", "array")
                        .put("element", describe(((ArrayType) type).getComponentType(), nullness.at("[")));
            case TYPEVAR ->
                json.put("kind", "variable")
                        .put("name", nameOf((TypeParameterElement) ((TypeVariable) type).asElement()));
            case WILDCARD -> {
                TypeMirror upper = ((WildcardType) type).getExtendsBound();
                TypeMirror lower = ((WildcardType) type).getSuperBound();
                return json.put("kind", "wildcard")
                        .put("upper", upper == null ? null : describe(upper, nullness.at("*")))
                        .put("lower", lower == null ? null : describe(lower, nullness.at("*")));
            }
            case ERROR -> {
                missing.add(classes.nameOf(((DeclaredType) type).asElement()));
                return json.put("kind", "missing");
            }
            default -> {
                return json.put("kind", "primitive")
                        .put("name", type.getKind().name().toLowerCase(Locale.ROOT));
            }
        }
        return json.put("nullness", nullness.describe(""));
    }

    /** An inner class takes the type arguments of its outer classes first. */
    private Json describeClass(DeclaredType type, Nullness nullness) {
        TypeElement element = (TypeElement) type.asElement();
        mentioned.add(element);
        List<DeclaredType> levels = new ArrayList<>();
        for (TypeMirror level = type;
                level.getKind() == TypeKind.DECLARED;
                level = levels.get(0).getEnclosingType()) {
            levels.add(0, (DeclaredType) level);
        }
        List<Json> arguments = new ArrayList<>();
        for (int depth = 0; depth < levels.size(); depth++) {
            int index = 0;
            for (TypeMirror argument : levels.get(depth).getTypeArguments()) {
                arguments.add(describe(argument, nullness.at(".".repeat(depth) + index++ + ";")));
            }
        }
        return Json.sparse()
                .put("kind", "class")
                .put("name", classes.nameOf(element))
                .put("arguments", arguments.size() == variablesOf(element).size() ? arguments : List.of())
                .put("nullness", nullness.describe(".".repeat(levels.size() - 1)));
    }

    List<Json> describeVariables(List<? extends TypeParameterElement> variables) {
        List<Json> described = new ArrayList<>();
        for (TypeParameterElement variable : variables) {
            List<Json> bounds = variable.getBounds().stream()
                    .map(bound -> describe(bound, Nullness.NEVER))
                    .toList();
            described.add(Json.sparse().put("name", nameOf(variable)).put("bounds", bounds));
        }
        return described;
    }

    /** Those that a declaration can use: first the ones of the classes whose instances enclose it, then its own. */
    static List<TypeParameterElement> variablesOf(Element declaration) {
        Element outer = outerOf(declaration);
        List<TypeParameterElement> variables = outer == null ? new ArrayList<>() : variablesOf(outer);
        variables.addAll(((Parameterizable) declaration).getTypeParameters());
        return variables;
    }

    /** Null unless the declaration belongs to an instance of a class. */
    static TypeElement outerOf(Element declaration) {
        ElementKind kind = declaration.getKind();
        boolean inner = kind == ElementKind.CLASS || kind == ElementKind.METHOD || kind == ElementKind.CONSTRUCTOR;
        return inner
                        && !declaration.getModifiers().contains(Modifier.STATIC)
                        && declaration.getEnclosingElement() instanceof TypeElement outer
                ? outer
                : null;
    }

    /** A variable that hides another gets a name of its own, since TypeScript lists the two side by side. */
    static String nameOf(TypeParameterElement variable) {
        List<TypeParameterElement> visible = variablesOf(variable.getGenericElement());
        long namesakes = visible.stream()
                .filter(each -> each.getSimpleName().equals(variable.getSimpleName()))
                .count();
        return variable.getSimpleName() + "_".repeat((int) Math.max(0, namesakes - 1));
    }

    String descriptorOf(TypeMirror type) {
        return switch (type.getKind()) {
            case DECLARED, ERROR ->
                "L" + classes.nameOf(((DeclaredType) type).asElement()).replace('.', '/') + ";";
            case ARRAY -> "[" + descriptorOf(((ArrayType) type).getComponentType());
            case TYPEVAR -> {
                List<? extends TypeMirror> bounds =
                        ((TypeParameterElement) ((TypeVariable) type).asElement()).getBounds();
                yield bounds.isEmpty() ? "Ljava/lang/Object;" : descriptorOf(bounds.get(0));
            }
            case BOOLEAN -> "Z";
            case LONG -> "J";
            default -> type.getKind().name().substring(0, 1);
        };
    }
}
