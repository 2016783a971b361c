package dev.tsjni.bridge.values.types;

import dev.tsjni.bridge.reflect.Members;
import dev.tsjni.bridge.text.Json;
import java.lang.invoke.MethodType;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a compiler would write about a method that overrides another, beside its name and its descriptor. */
final class Heads {
    private final Map<Type, Type> known = new HashMap<>();
    private final Method method;

    private Heads(Class<?> supertype, Method method) {
        this.method = method;
        learn(supertype);
    }

    /** A `MethodDetails` of core's class-file.ts, as JSON. The class is a direct subtype of {@code supertype}. */
    static String of(Class<?> supertype, Class<?> owner, String name, String descriptor) {
        Method method = (Method) Members.find(owner, name, descriptor);
        Json json = Json.sparse()
                .put("isVarargs", method.isVarArgs())
                .put(
                        "exceptions",
                        Stream.of(method.getExceptionTypes())
                                .map(Class::getName)
                                .toList());
        if (Stream.of(method.getParameters()).allMatch(Parameter::isNamePresent)) {
            json.put(
                    "names",
                    Stream.of(method.getParameters()).map(Parameter::getName).toList());
        }
        try {
            Heads heads = new Heads(supertype, method);
            return json.put("signature", heads.signature())
                    .put("specific", heads.specificDescriptor())
                    .toString();
        } catch (TypeNotPresentException e) {
            return json.toString();
        }
    }

    /** Notes what each type variable of its supertypes stands for. */
    private void learn(Class<?> type) {
        for (Type supertype : FullType.supertypesOf(type)) {
            if (supertype instanceof ParameterizedType given) {
                Type[] variables = ((Class<?>) given.getRawType()).getTypeParameters();
                for (int i = 0; i < variables.length; i++) {
                    known.putIfAbsent(variables[i], given.getActualTypeArguments()[i]);
                }
            }
            learn(erasureOf(supertype));
        }
    }

    private Class<?> erasureOf(Type type) {
        if (type instanceof TypeVariable<?> variable) {
            return erasureOf(known.getOrDefault(variable, variable.getBounds()[0]));
        }
        if (type instanceof GenericArrayType array) {
            return erasureOf(array.getGenericComponentType()).arrayType();
        }
        return (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
    }

    private String specificDescriptor() {
        Class<?>[] parameters = Stream.of(method.getGenericParameterTypes())
                .map(this::erasureOf)
                .toArray(Class<?>[]::new);
        return MethodType.methodType(erasureOf(method.getGenericReturnType()), parameters)
                .descriptorString();
    }

    /** JVMS 4.7.9.1. */
    private String signature() {
        StringBuilder variables = new StringBuilder();
        for (TypeVariable<?> variable : method.getTypeParameters()) {
            variables
                    .append(variable.getName())
                    .append(
                            erasureOf(variable).isInterface() && !(variable.getBounds()[0] instanceof TypeVariable)
                                    ? ":"
                                    : "");
            Stream.of(variable.getBounds())
                    .forEach(bound -> variables.append(':').append(spell(bound)));
        }
        return (variables.isEmpty() ? "" : "<" + variables + ">") + "(" + spell(method.getGenericParameterTypes()) + ")"
                + spell(method.getGenericReturnType());
    }

    private String spell(Type... types) {
        return Stream.of(types).map(this::spellOne).collect(Collectors.joining());
    }

    private String spellOne(Type type) {
        if (type instanceof TypeVariable<?> variable && method.equals(variable.getGenericDeclaration())) {
            return "T" + variable.getName() + ";";
        }
        if (known.containsKey(type)) {
            return spell(known.get(type));
        }
        if (type instanceof WildcardType wildcard) {
            boolean hasLower = wildcard.getLowerBounds().length > 0;
            Type bound = (hasLower ? wildcard.getLowerBounds() : wildcard.getUpperBounds())[0];
            return hasLower ? "-" + spell(bound) : bound == Object.class ? "*" : "+" + spell(bound);
        }
        if (type instanceof GenericArrayType array) {
            return "[" + spell(array.getGenericComponentType());
        }
        String erased = erasureOf(type).descriptorString();
        return type instanceof ParameterizedType generic && generic.getActualTypeArguments().length > 0
                ? erased.replace(";", "<" + spell(generic.getActualTypeArguments()) + ">;")
                : erased;
    }
}
