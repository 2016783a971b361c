package dev.tsjni.bridge.values.types;

import dev.tsjni.bridge.reflect.Declared;
import dev.tsjni.bridge.reflect.Members;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.lang.reflect.Proxy;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The types of a member's parameters and then of its result, with the type arguments that are known of its object. */
public final class Signatures {
    private static final Set<String> BY_ELEMENT = Set.of(
            "contains", "indexOf", "lastIndexOf", "remove", "removeFirstOccurrence", "removeLastOccurrence", "search");
    private static final Set<String> BY_ELEMENTS = Set.of("containsAll", "removeAll", "retainAll");
    private static final Set<String> BY_KEY = Set.of("containsKey", "get", "getOrDefault", "remove");

    private Signatures() {}

    /** {@code viewer} is the object's class, and {@code declared} the type under which it was reached, or null. */
    public static List<FullType> of(Member member, FullType viewer, FullType declared) {
        try {
            List<FullType> types = resolve(typesOf(member, true), member.getDeclaringClass(), viewer, declared);
            for (Method original : overriddenBy(member)) {
                List<FullType> said = resolve(typesOf(original, true), original.getDeclaringClass(), viewer, declared);
                for (int i = 0; i < types.size(); i++) {
                    types.set(i, said.get(i).refines(types.get(i)) ? said.get(i) : types.get(i));
                }
            }
            return types;
        } catch (TypeNotPresentException e) {
            // Java itself does not load a class that is only a type argument.
            return resolve(typesOf(member, false), member.getDeclaringClass(), FullType.OBJECT, null);
        }
    }

    /** The methods of a proxy or a lambda have no generic types, so those that they override must tell. */
    private static List<Method> overriddenBy(Member member) {
        List<Method> found = new ArrayList<>();
        Class<?> owner = member.getDeclaringClass();
        if (member instanceof Method method
                && !Modifier.isStatic(method.getModifiers())
                && !Modifier.isPrivate(method.getModifiers())
                && (!Members.isFromJdk(owner) || owner.isHidden() || Proxy.isProxyClass(owner))) {
            for (Class<?> ancestor : Declared.ancestorsOf(owner)) {
                Method original = ancestor == owner ? null : Members.overriddenIn(ancestor, method);
                if (original != null) {
                    found.add(original);
                }
            }
        }
        return found;
    }

    /** The types of a functional interface's method. None for any other type. */
    public static List<FullType> ofFunction(FullType type) {
        Method function = Members.functionOf(type.raw());
        return function == null ? List.of() : Signatures.of(function, type, null);
    }

    private static List<Type> typesOf(Member member, boolean generic) {
        List<Type> types = new ArrayList<>();
        if (member instanceof Field field) {
            types.add(generic ? field.getGenericType() : field.getType());
            return types;
        }
        for (Parameter parameter : ((Executable) member).getParameters()) {
            types.add(generic ? parameter.getParameterizedType() : parameter.getType());
        }
        types.add(
                member instanceof Method method
                        ? (generic ? method.getGenericReturnType() : method.getReturnType())
                        : void.class);
        return types;
    }

    private static List<FullType> resolve(List<Type> types, Class<?> owner, FullType viewer, FullType declared) {
        List<FullType> resolved = new ArrayList<>();
        for (Type type : types) {
            FullType inherited = viewer.memberType(owner, type);
            FullType told =
                    declared == null ? inherited : declared.seenAs(owner).memberType(owner, type);
            resolved.add(told.refines(inherited) ? told : inherited);
        }
        return resolved;
    }

    /**
     * What a collection holds, for a parameter that is looked up in it. Java declares those as Object, and an Integer
     * would find no Long. Null for any other parameter.
     */
    public static FullType soughtBy(Member member, int index, FullType viewer, FullType declared) {
        Class<?> family = Map.class.isAssignableFrom(viewer.raw()) ? Map.class : Collection.class;
        if (!(member instanceof Method method)
                || index >= method.getParameterCount()
                || !family.isAssignableFrom(viewer.raw())) {
            return null;
        }
        Class<?> parameter = method.getParameterTypes()[index];
        String name = method.getName();
        int variable = -1;
        if (family == Collection.class) {
            variable = (parameter == Object.class
                            ? BY_ELEMENT.contains(name)
                            : parameter == Collection.class && BY_ELEMENTS.contains(name))
                    ? 0
                    : -1;
        } else if (parameter == Object.class) {
            variable = name.equals("containsValue") ? 1 : BY_KEY.contains(name) ? index : -1;
        }
        if (variable < 0) {
            return null;
        }
        FullType held = resolve(List.of(family.getTypeParameters()[variable]), family, viewer, declared)
                .get(0);
        return held.equals(FullType.OBJECT)
                ? null
                : parameter == Object.class ? held : new FullType(Collection.class, List.of(held));
    }
}
