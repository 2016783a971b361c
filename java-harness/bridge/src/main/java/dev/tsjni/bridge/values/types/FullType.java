package dev.tsjni.bridge.values.types;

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
public record FullType(Class<?> raw, List<FullType> arguments) {
    public static final FullType OBJECT = new FullType(Object.class, List.of());

    public static final String CONTINUATION = "kotlin.coroutines.Continuation";
    private static final int DEEPEST = 8;

    public static FullType of(Type type) {
        return of(type, Map.of());
    }

    private static boolean isContinuation(Type type) {
        return type instanceof ParameterizedType generic
                && ((Class<?>) generic.getRawType()).getName().equals(CONTINUATION);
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
                // A suspending function declares what it gives as `Continuation<? super T>`, and a lambda takes `?
                // super` that.
                Type lower = argument instanceof WildcardType wildcard && wildcard.getLowerBounds().length > 0
                        ? wildcard.getLowerBounds()[0]
                        : argument;
                arguments.add(of(isContinuation(parameterized) || isContinuation(lower) ? lower : argument, known));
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

    public FullType argument(int index) {
        return index < arguments.size() ? arguments.get(index) : OBJECT;
    }

    /** The type of a member that `owner`, which is this class or a supertype, declares. */
    public FullType memberType(Class<?> owner, Type declared) {
        Map<Type, FullType> known = new HashMap<>();
        for (int i = 0; i < arguments.size() && !raw.isArray(); i++) {
            // `?` says less than the variable's own bound does.
            if (!arguments.get(i).equals(OBJECT)) {
                known.put(raw.getTypeParameters()[i], arguments.get(i));
            }
        }
        FullType found = null;
        for (Type supertype : owner == raw ? List.<Type>of() : supertypesOf(raw)) {
            FullType parent = of(supertype, known);
            // A proxy lists generic interfaces raw, beside those that give them arguments.
            if (owner.isAssignableFrom(parent.raw)) {
                FullType seen = parent.memberType(owner, declared);
                found = found == null || seen.refines(found) ? seen : found;
            }
        }
        return found == null ? of(declared, known) : found;
    }

    /** Whether each object of this type is one of the other. */
    boolean refines(FullType other) {
        return other.raw.isAssignableFrom(raw) && implies(other);
    }

    /** Whether it says more than its class does. Types that grow with each call would fill the heap, so it stops early. */
    public boolean isGeneric() {
        for (FullType argument : raw.isArray() || depth() > DEEPEST ? List.<FullType>of() : arguments) {
            if (!argument.equals(OBJECT)) {
                return true;
            }
        }
        return false;
    }

    private int depth() {
        int deepest = 0;
        for (FullType argument : arguments) {
            deepest = Math.max(deepest, argument.depth());
        }
        return deepest + 1;
    }

    /** Another class of the same object, with the arguments that this type tells of it: ArrayList for {@code List<Long>}. */
    public FullType seenAs(Class<?> other) {
        List<FullType> told = new ArrayList<>();
        for (int i = 0; i < other.getTypeParameters().length; i++) {
            told.add(argumentOf(other, i));
        }
        return new FullType(other, told);
    }

    private FullType argumentOf(Class<?> other, int index) {
        Type variable = other.getTypeParameters()[index];
        if (other.isAssignableFrom(raw)) {
            return memberType(other, variable);
        }
        for (Type supertype : supertypesOf(other)) {
            if (supertype instanceof ParameterizedType parent) {
                int passedAt = List.of(parent.getActualTypeArguments()).indexOf(variable);
                FullType found = passedAt < 0 ? OBJECT : argumentOf((Class<?>) parent.getRawType(), passedAt);
                if (!found.equals(OBJECT)) {
                    return found;
                }
            }
        }
        return OBJECT;
    }

    /** Whether this says of an object all that the other type does. */
    public boolean implies(FullType other) {
        FullType mine = seenAs(other.raw);
        for (int i = 0; i < other.arguments.size(); i++) {
            FullType theirs = other.argument(i);
            if (!theirs.raw.isAssignableFrom(mine.argument(i).raw)
                    || !mine.argument(i).implies(theirs)) {
                return false;
            }
        }
        return true;
    }

    /** A direct subtype, with the arguments that it passes on to this type. */
    public FullType subtype(Class<?> child) {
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

    static List<Type> supertypesOf(Class<?> type) {
        List<Type> supertypes = new ArrayList<>();
        try {
            supertypes.add(type.getGenericSuperclass());
            supertypes.addAll(List.of(type.getGenericInterfaces()));
        } catch (TypeNotPresentException e) {
            supertypes.add(type.getSuperclass());
            supertypes.addAll(List.of(type.getInterfaces()));
        }
        while (supertypes.contains(null)) {
            supertypes.remove(null);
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
