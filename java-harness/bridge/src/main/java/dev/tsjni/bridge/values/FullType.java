package dev.tsjni.bridge.values;

import java.lang.reflect.GenericArrayType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A type with no variables or wildcards left in it. An array's one argument is its component. */
record FullType(Class<?> raw, List<FullType> arguments) {
    static final FullType OBJECT = new FullType(Object.class, List.of());

    static FullType of(Type type) {
        return of(type, Map.of());
    }

    private static FullType of(Type type, Map<Type, FullType> known) {
        if (type instanceof Class<?> raw) {
            return new FullType(raw, raw.isArray() ? List.of(of(raw.getComponentType())) : List.of());
        }
        if (type instanceof GenericArrayType array) {
            FullType component = of(array.getGenericComponentType(), known);
            return new FullType(component.raw.arrayType(), List.of(component));
        }
        if (type instanceof WildcardType wildcard) {
            return of(wildcard.getUpperBounds()[0], known);
        }
        if (type instanceof ParameterizedType parameterized) {
            List<FullType> arguments = new ArrayList<>();
            for (Type argument : parameterized.getActualTypeArguments()) {
                arguments.add(of(argument, known));
            }
            return new FullType((Class<?>) parameterized.getRawType(), arguments);
        }
        if (known.containsKey(type)) {
            return known.get(type);
        }
        // The bound may mention the variable itself, as in `T extends Comparable<T>`.
        Map<Type, FullType> within = new HashMap<>(known);
        within.put(type, OBJECT);
        return of(((TypeVariable<?>) type).getBounds()[0], within);
    }

    FullType argument(int index) {
        return index < arguments.size() ? arguments.get(index) : OBJECT;
    }

    /** The type of a member that `owner`, which is this class or a supertype, declares. */
    FullType memberType(Class<?> owner, Type declared) {
        Map<Type, FullType> known = new HashMap<>();
        for (int i = 0; i < arguments.size() && !raw.isArray(); i++) {
            // `?` says less than the variable's own bound does.
            if (!arguments.get(i).equals(OBJECT)) {
                known.put(raw.getTypeParameters()[i], arguments.get(i));
            }
        }
        if (owner != raw) {
            for (Type supertype : supertypesOf(raw)) {
                FullType parent = of(supertype, known);
                if (owner.isAssignableFrom(parent.raw)) {
                    return parent.memberType(owner, declared);
                }
            }
        }
        return of(declared, known);
    }

    /** A direct subtype, with the arguments that it passes on to this type. */
    FullType subtype(Class<?> child) {
        Map<Type, FullType> known = new HashMap<>();
        for (Type supertype : supertypesOf(child)) {
            if (supertype instanceof ParameterizedType parameterized && parameterized.getRawType() == raw) {
                for (int i = 0; i < arguments.size(); i++) {
                    known.put(parameterized.getActualTypeArguments()[i], arguments.get(i));
                }
            }
        }
        List<FullType> passed = new ArrayList<>();
        for (Type variable : child.getTypeParameters()) {
            passed.add(known.getOrDefault(variable, OBJECT));
        }
        return new FullType(child, passed);
    }

    private static List<Type> supertypesOf(Class<?> type) {
        List<Type> supertypes = new ArrayList<>(List.of(type.getGenericInterfaces()));
        if (type.getGenericSuperclass() != null) {
            supertypes.add(0, type.getGenericSuperclass());
        }
        return supertypes;
    }

    // The generated versions of these two bootstrap method handles, which would add to every start.
    @Override
    public boolean equals(Object other) {
        return other instanceof FullType type && raw == type.raw && arguments.equals(type.arguments);
    }

    @Override
    public int hashCode() {
        return raw.hashCode() * 31 + arguments.hashCode();
    }

    @Override
    public String toString() {
        if (raw.isArray()) {
            return argument(0) + "[]";
        }
        StringBuilder text = new StringBuilder(raw.isAnonymousClass() ? raw.getName() : raw.getSimpleName());
        for (int i = 0; i < arguments.size(); i++) {
            text.append(i == 0 ? "<" : ", ").append(arguments.get(i));
        }
        return text.append(arguments.isEmpty() ? "" : ">").toString();
    }
}
