package dev.tsjni.bridge.values;

import dev.tsjni.bridge.reflect.Members;
import java.lang.ref.WeakReference;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Makes and keeps the shape of each type, for one table of kinds and one set of converters. TypeScript knows them by number.
 *
 * <p>A shape refers to its classes, so only one of those classes holds it strongly: it must not pin their loader.
 */
public final class ShapeRegistry {
    private static final ClassValue<Map<Object, Shape>> OWNED = new ClassValue<>() {
        @Override
        protected Map<Object, Shape> computeValue(Class<?> owner) {
            return new HashMap<>();
        }
    };

    private static volatile WeakReference<?>[] shapes = new WeakReference<?>[64];
    private static int count;

    /** The kind of each class that the table of values names. */
    final Map<String, String> kindsByClass = new HashMap<>();

    /** Classes that TypeScript converts itself, by name. */
    final Set<String> custom;

    final Set<String> beans;
    /** For values whose shape is known only from their class. */
    final ClassValue<WeakReference<Shape>> byClass = new ClassValue<>() {
        @Override
        protected WeakReference<Shape> computeValue(Class<?> type) {
            return new WeakReference<>(shapeOf(FullType.of(Kinds.copiedAs(ShapeRegistry.this, type))));
        }
    };

    /** Names are separated by semicolons, which no class name has. In `named`, each class is followed by its kind. */
    public ShapeRegistry(String named, String custom, String beans) {
        String[] names = named.split(";");
        for (int i = 0; i + 1 < names.length; i += 2) {
            kindsByClass.put(names[i], names[i + 1]);
        }
        this.custom = Set.copyOf(List.of(custom.split(";")));
        this.beans = Set.copyOf(List.of(beans.split(";")));
    }

    static Shape shape(int id) {
        WeakReference<?>[] all = shapes;
        Object shape = id >= 0 && id < all.length && all[id] != null ? all[id].get() : null;
        if (shape == null) {
            throw Reader.damaged();
        }
        return (Shape) shape;
    }

    public int idOf(Type type) {
        return shapeOf(FullType.of(type)).id;
    }

    int idOf(Class<?> raw, int[] arguments) {
        List<FullType> types = new ArrayList<>();
        for (int argument : arguments) {
            types.add(shape(argument).type);
        }
        return shapeOf(new FullType(raw, types)).id;
    }

    /** The shape of each parameter and then of the result, as `viewer`, a subtype of the owner, inherits them. */
    int[] idsOf(Class<?> viewer, Class<?> owner, String name, String descriptor) {
        return idsOf(FullType.of(viewer), Members.find(owner, name, descriptor));
    }

    private int[] idsOf(FullType viewer, Member member) {
        List<Type> generic = new ArrayList<>();
        if (member instanceof Executable executable) {
            for (Parameter parameter : executable.getParameters()) {
                generic.add(parameter.getParameterizedType());
            }
            generic.add(member instanceof Method method ? method.getGenericReturnType() : void.class);
        } else {
            generic.add(((Field) member).getGenericType());
        }
        int[] ids = new int[generic.size()];
        for (int i = 0; i < ids.length; i++) {
            ids[i] = shapeOf(viewer.memberType(member.getDeclaringClass(), generic.get(i))).id;
        }
        return ids;
    }

    Shape shapeOf(FullType type) {
        synchronized (OWNED) {
            Map<Object, Shape> owned = OWNED.get(youngestClassIn(type));
            Object key = List.of(this, type);
            Shape shape = owned.get(key);
            if (shape == null) {
                shape = Kinds.create(this, type);
                shape.id = count++;
                WeakReference<?>[] all = count > shapes.length ? Arrays.copyOf(shapes, count * 2) : shapes;
                all[shape.id] = new WeakReference<>(shape);
                shapes = all;
                owned.put(key, shape);
            }
            return shape;
        }
    }

    private static Class<?> youngestClassIn(FullType type) {
        Class<?> youngest = type.raw();
        for (FullType argument : type.arguments()) {
            Class<?> other = youngestClassIn(argument);
            youngest = ancestorsOf(other) > ancestorsOf(youngest) ? other : youngest;
        }
        return youngest;
    }

    private static int ancestorsOf(Class<?> type) {
        int ancestors = 0;
        for (ClassLoader loader = type.getClassLoader(); loader != null; loader = loader.getParent()) {
            ancestors++;
        }
        return ancestors;
    }
}
