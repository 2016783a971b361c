package dev.tsjni.bridge.reflect;

import dev.tsjni.bridge.classes.ClassFile;
import dev.tsjni.bridge.jdk.Privates;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Lists members as {@link Class} does, but leaves out those that name an absent class, such as one of an optional
 * dependency. Class would fail for all of them, though Java code can use the others.
 */
public final class Declared {
    private static final ClassValue<Declared> FROM_FILE = new ClassValue<>() {
        @Override
        protected Declared computeValue(Class<?> type) {
            return new Declared(type);
        }
    };

    private final List<Member> members = new ArrayList<>();
    /** By the name of a member that was left out. */
    private final Map<String, String> absentClasses = new LinkedHashMap<>();

    private Declared(Class<?> type) {
        for (ClassFile.Entry entry : entriesOf(type)) {
            try {
                if (!entry.name().equals("<clinit>")) {
                    members.add(Privates.reflect(
                            type, entry.name(), entry.descriptor(), Modifier.isStatic(entry.modifiers())));
                }
            } catch (NoClassDefFoundError e) {
                absentClasses.put(entry.name(), String.valueOf(e.getMessage()).replace('/', '.'));
            }
        }
    }

    static ClassFile fileOf(Class<?> type) throws IOException {
        try (InputStream in = type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class")) {
            if (in == null) {
                throw new IOException("Its class loader has no such resource.");
            }
            return ClassFile.read(in.readAllBytes());
        }
    }

    private static List<ClassFile.Entry> entriesOf(Class<?> type) {
        try {
            return fileOf(type).members();
        } catch (IOException e) {
            throw (Error) new NoClassDefFoundError(
                            type.getName()
                                    + " names a class that is absent, and its class file cannot be read to find its other members.")
                    .initCause(e);
        }
    }

    private static <T> List<T> fromFile(Class<?> type, Class<T> sort) {
        return FROM_FILE.get(type).members.stream()
                .filter(sort::isInstance)
                .map(sort::cast)
                .toList();
    }

    public static List<Method> methods(Class<?> type) {
        try {
            return List.of(type.getDeclaredMethods());
        } catch (NoClassDefFoundError e) {
            return fromFile(type, Method.class);
        }
    }

    public static List<Field> fields(Class<?> type) {
        try {
            return List.of(type.getDeclaredFields());
        } catch (NoClassDefFoundError e) {
            return fromFile(type, Field.class);
        }
    }

    public static List<Constructor<?>> constructors(Class<?> type) {
        try {
            return List.of(type.getDeclaredConstructors());
        } catch (NoClassDefFoundError e) {
            return fromFile(type, Constructor.class).stream()
                    .<Constructor<?>>map(each -> each)
                    .toList();
        }
    }

    /** Inherited ones too. */
    public static List<Method> publicMethods(Class<?> type) {
        try {
            return List.of(type.getMethods());
        } catch (NoClassDefFoundError e) {
            Map<String, Method> distinct = new LinkedHashMap<>();
            for (Class<?> owner : ancestorsOf(type)) {
                for (Method method : methods(owner)) {
                    boolean isInherited =
                            owner == type || !owner.isInterface() || !Modifier.isStatic(method.getModifiers());
                    if (isInherited && Modifier.isPublic(method.getModifiers())) {
                        distinct.putIfAbsent(method.getName() + Description.descriptorOf(method), method);
                    }
                }
            }
            return List.copyOf(distinct.values());
        }
    }

    static List<Field> publicFields(Class<?> type) {
        try {
            return List.of(type.getFields());
        } catch (NoClassDefFoundError e) {
            return ancestorsOf(type).stream()
                    .flatMap(owner -> fields(owner).stream())
                    .filter(field -> Modifier.isPublic(field.getModifiers()))
                    .toList();
        }
    }

    /** A member class may itself extend one that is absent. The others can then still be imported by name. */
    static List<Class<?>> publicClasses(Class<?> type) {
        try {
            return List.of(type.getClasses());
        } catch (NoClassDefFoundError e) {
            return List.of();
        }
    }

    /** For each member that was left out, inherited ones too: its name, and then the class that it needs. */
    static Object[] leftOut(Class<?> type) {
        List<String> pairs = new ArrayList<>();
        for (Class<?> owner : ancestorsOf(type)) {
            try {
                owner.getDeclaredMethods();
                owner.getDeclaredFields();
            } catch (NoClassDefFoundError e) {
                FROM_FILE.get(owner).absentClasses.forEach((name, absent) -> pairs.addAll(List.of(name, absent)));
            }
        }
        return pairs.toArray();
    }

    /** The class, its superclasses, and then the interfaces of all. */
    public static Set<Class<?>> ancestorsOf(Class<?> type) {
        List<Class<?>> found = new ArrayList<>();
        for (Class<?> each = type; each != null; each = each.getSuperclass()) {
            found.add(each);
        }
        for (int i = 0; i < found.size(); i++) {
            found.addAll(List.of(found.get(i).getInterfaces()));
        }
        return new LinkedHashSet<>(found);
    }
}
