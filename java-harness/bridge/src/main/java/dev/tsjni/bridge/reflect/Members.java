package dev.tsjni.bridge.reflect;

import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Which members a class has, as Java source sees them. Nothing here initialises a class. */
public final class Members {
    /** By name and descriptor. Reflection copies all of a class's members each time that it is asked for one. */
    private static final ClassValue<Map<String, Member>> DECLARED = new ClassValue<>() {
        @Override
        protected Map<String, Member> computeValue(Class<?> owner) {
            Map<String, Member> members = new HashMap<>();
            for (Member member : declaredBy(owner)) {
                members.put(Description.nameOf(member) + Description.descriptorOf(member), member);
            }
            return members;
        }
    };

    private Members() {}

    private record Signature(String name, List<Class<?>> parameters) {
        Signature(Method method) {
            this(method.getName(), List.of(method.getParameterTypes()));
        }

        // The generated versions of these two bootstrap method handles, which would add to every start.
        @Override
        public boolean equals(Object other) {
            return other instanceof Signature that && name.equals(that.name) && parameters.equals(that.parameters);
        }

        @Override
        public int hashCode() {
            return name.hashCode() * 31 + parameters.hashCode();
        }
    }

    /** The application's own classes are open to it. A JDK class must be public and exported. */
    static boolean isVisible(Class<?> type) {
        return !isFromJdk(type)
                || (Modifier.isPublic(type.getModifiers()) && type.getModule().isExported(type.getPackageName()));
    }

    public static boolean isFromJdk(Class<?> type) {
        ClassLoader loader = type.getClassLoader();
        return loader == null || loader == ClassLoader.getPlatformClassLoader();
    }

    /** The class itself, or else its nearest supertypes that can be named. */
    static Set<Class<?>> visibleTypes(Class<?> type) {
        Set<Class<?>> found = new LinkedHashSet<>();
        if (isVisible(type)) {
            found.add(type);
            return found;
        }
        if (type.getSuperclass() != null) {
            found.addAll(visibleTypes(type.getSuperclass()));
        }
        for (Class<?> each : type.getInterfaces()) {
            found.addAll(visibleTypes(each));
        }
        return found;
    }

    public static Member find(Class<?> owner, String name, String descriptor) {
        Member member = DECLARED.get(owner).get(name + descriptor);
        if (member == null) {
            throw new NoSuchMethodError(owner.getName() + "." + name + descriptor);
        }
        return member;
    }

    /** The instance method with the same name and descriptor that an ancestor declares. Null if it has none. */
    public static Method overriddenIn(Class<?> ancestor, Method method) {
        Member found = DECLARED.get(ancestor).get(method.getName() + Description.descriptorOf(method));
        return found == null || (found.getModifiers() & (Modifier.STATIC | Modifier.PRIVATE)) != 0
                ? null
                : (Method) found;
    }

    static List<Member> declaredBy(Class<?> type) {
        List<Member> members = new ArrayList<>(Declared.methods(type));
        members.addAll(Declared.constructors(type));
        members.addAll(Declared.fields(type));
        return members;
    }

    static List<Method> publicMethods(Class<?> type) {
        List<Method> all = new ArrayList<>();
        for (Class<?> each : visibleTypes(type)) {
            for (Method method : Declared.publicMethods(each)) {
                if (each == type || !Modifier.isStatic(method.getModifiers())) {
                    all.add(method);
                }
            }
        }
        if (type.isInterface()) {
            all.addAll(List.of(Object.class.getMethods()));
        }
        Map<Signature, Method> distinct = new LinkedHashMap<>();
        for (Method method : all) {
            if (!method.isBridge() || onlyWidensAccess(method)) {
                distinct.merge(new Signature(method), method, Members::narrower);
            }
        }
        return new ArrayList<>(distinct.values());
    }

    private static Method narrower(Method kept, Method other) {
        boolean same = kept.getReturnType() == other.getReturnType();
        return !same && kept.getReturnType().isAssignableFrom(other.getReturnType()) ? other : kept;
    }

    /** The compiler also writes bridges for what a public class inherits from one that is not, as StringBuilder does. */
    private static boolean onlyWidensAccess(Method bridge) {
        Class<?> owner = bridge.getDeclaringClass().getSuperclass();
        for (; owner != null && !Modifier.isPublic(owner.getModifiers()); owner = owner.getSuperclass()) {
            for (Method inherited : Declared.methods(owner)) {
                if (!inherited.isBridge()
                        && !Modifier.isAbstract(inherited.getModifiers())
                        && new Signature(inherited).equals(new Signature(bridge))) {
                    return true;
                }
            }
        }
        return false;
    }

    /** What only code inside the class can use: all that it declares, and what it inherits that is not public. */
    static List<Method> innerMethods(Class<?> type) {
        Map<Signature, Method> distinct = new LinkedHashMap<>();
        for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
            for (Method method : Declared.methods(owner)) {
                if (!method.isSynthetic() && isInner(type, owner, method.getModifiers())) {
                    distinct.putIfAbsent(new Signature(method), method);
                }
            }
        }
        return new ArrayList<>(distinct.values());
    }

    /** One method per descriptor, as the JVM counts them. Bridges are left out: they lead to one of the others. */
    static List<Method> overridableMethods(Class<?> type) {
        Map<String, Method> distinct = new LinkedHashMap<>();
        List<Method> all = new ArrayList<>(Declared.publicMethods(type));
        all.addAll(type.isInterface() ? List.of(Object.class.getMethods()) : innerMethods(type));
        for (Method method : all) {
            int modifiers = method.getModifiers();
            if ((modifiers & (Modifier.STATIC | Modifier.PRIVATE)) == 0
                    && (!method.isBridge() || onlyWidensAccess(method))) {
                String key = method.getName() + Description.descriptorOf(method);
                distinct.merge(key, method, (kept, other) -> Modifier.isAbstract(kept.getModifiers()) ? other : kept);
            }
        }
        return new ArrayList<>(distinct.values());
    }

    static List<Field> innerFields(Class<?> type) {
        List<Field> fields = new ArrayList<>();
        for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
            for (Field field : Declared.fields(owner)) {
                if (!field.isSynthetic() && isInner(type, owner, field.getModifiers())) {
                    fields.add(field);
                }
            }
        }
        return fields;
    }

    private static boolean isInner(Class<?> type, Class<?> owner, int modifiers) {
        return Modifier.isProtected(modifiers) || (owner == type && !Modifier.isPublic(modifiers));
    }

    /** The one abstract method of a functional interface, or null. */
    public static Method functionOf(Class<?> type) {
        if (!type.isInterface() || type.isSealed() || type.isAnnotation()) {
            return null;
        }
        Method found = null;
        for (Method method : Declared.publicMethods(type)) {
            if (!Modifier.isAbstract(method.getModifiers()) || isFromObject(method)) {
                continue;
            }
            if (found == null || isOverriddenBy(found, method)) {
                found = method;
            } else if (!isOverriddenBy(method, found)) {
                return null;
            }
        }
        return found;
    }

    private static boolean isOverriddenBy(Method general, Method specific) {
        boolean overridden = general.getName().equals(specific.getName())
                && general.getParameterCount() == specific.getParameterCount()
                && general.getDeclaringClass() != specific.getDeclaringClass();
        for (int i = 0; overridden && i < general.getParameterCount(); i++) {
            overridden = general.getParameterTypes()[i].isAssignableFrom(specific.getParameterTypes()[i]);
        }
        return overridden;
    }

    private static boolean isFromObject(Method method) {
        Signature signature = new Signature(method);
        for (Method own : Object.class.getMethods()) {
            if (new Signature(own).equals(signature)) {
                return true;
            }
        }
        return false;
    }
}
