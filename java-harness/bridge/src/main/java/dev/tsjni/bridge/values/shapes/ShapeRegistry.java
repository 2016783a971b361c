package dev.tsjni.bridge.values.shapes;

import dev.tsjni.bridge.background.Loaders;
import dev.tsjni.bridge.reflect.Members;
import dev.tsjni.bridge.values.packets.Reader;
import dev.tsjni.bridge.values.types.FullType;
import dev.tsjni.bridge.values.types.Signatures;
import java.lang.ref.WeakReference;
import java.lang.reflect.Member;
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

    /** The shapes of classes that are never unloaded, which would keep a redeployed library's registry for ever. */
    private final Map<Object, Shape> lasting = new HashMap<>();

    private final KindChoice kinds;
    /** The kind of each class that the table of values names. */
    public final Map<String, String> kindsByClass = new HashMap<>();

    /** Classes that TypeScript converts itself, by name. */
    public final Set<String> custom;

    public final Set<String> beans;
    /** Values arrive as a page gets them from a REST endpoint. */
    public final boolean isJson;

    private final ClassValue<WeakReference<Shape>> byClass = new ClassValue<>() {
        @Override
        protected WeakReference<Shape> computeValue(Class<?> type) {
            return new WeakReference<>(shapeOf(FullType.of(kinds.copiedAs(ShapeRegistry.this, type))));
        }
    };

    /** Names are separated by semicolons, which no class name has. In `named`, each class is followed by its kind. */
    public ShapeRegistry(KindChoice kinds, String named, String custom, String beans, boolean isJson) {
        this.kinds = kinds;
        this.isJson = isJson;
        String[] names = named.split(";");
        for (int i = 0; i + 1 < names.length; i += 2) {
            kindsByClass.put(names[i], names[i + 1]);
        }
        this.custom = Set.copyOf(List.of(custom.split(";")));
        this.beans = Set.copyOf(List.of(beans.split(";")));
    }

    public static Shape shape(int id) {
        WeakReference<?>[] all = shapes;
        WeakReference<?> entry = id >= 0 && id < all.length ? all[id] : null;
        Object shape = entry == null ? null : entry.get();
        if (shape == null) {
            throw Reader.damaged();
        }
        return (Shape) shape;
    }

    /** Those of these numbers whose classes have been unloaded. */
    static int[] goneAmong(int[] ids) {
        synchronized (OWNED) {
            int[] gone = Arrays.stream(ids)
                    .filter(id -> shapes[id] == null || shapes[id].refersTo(null))
                    .toArray();
            for (int id : gone) {
                shapes[id] = null;
            }
            return gone;
        }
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

    /**
     * The shape of each parameter and then of the result, as `viewer`, a subtype of the owner, inherits them. `declared`
     * is the shape of the type under which the object was reached, or -1. A number `~id` is only the shape to try first.
     */
    int[] idsOf(Class<?> viewer, int declared, Class<?> owner, String name, String descriptor) {
        Member member = Members.find(owner, name, descriptor);
        FullType told = declared < 0 ? null : shape(declared).type;
        List<FullType> types = Signatures.of(member, FullType.of(viewer), told);
        int[] ids = new int[types.size()];
        for (int i = 0; i < ids.length; i++) {
            FullType sought = Signatures.soughtBy(member, i, FullType.of(viewer), told);
            ids[i] = sought == null ? shapeOf(types.get(i)).id : ~shapeOf(sought).id;
        }
        return ids;
    }

    /** Its own shape for the type of any registry's. */
    int idOfSame(int id) {
        return shapeOf(shape(id).type).id;
    }

    static boolean implies(int id, int other) {
        return shape(id).type.implies(shape(other).type);
    }

    /** For a value whose shape is known only from its class. */
    public Shape shapeOfClass(Class<?> type) {
        return byClass.get(type).get();
    }

    /** Null if the value's class has no standard text. */
    public String textOf(Object value) {
        return shapeOfClass(value.getClass()).textOf(value);
    }

    public Shape shapeOf(FullType type) {
        synchronized (OWNED) {
            Class<?> youngest = youngestClassIn(type);
            Map<Object, Shape> owned = Loaders.isPermanent(youngest.getClassLoader()) ? lasting : OWNED.get(youngest);
            Object key = List.of(this, type);
            Shape shape = owned.get(key);
            if (shape == null) {
                shape = kinds.create(this, type);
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
