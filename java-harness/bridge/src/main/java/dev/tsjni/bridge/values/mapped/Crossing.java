package dev.tsjni.bridge.values.mapped;

import dev.tsjni.bridge.values.shapes.Shape;
import dev.tsjni.bridge.values.shapes.ShapeRegistry;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.function.BiFunction;

/** One value on its way through the mapper. In the JSON that it writes, a text with a mark that no data has stands for each live part. */
final class Crossing implements AutoCloseable {
    private static final ThreadLocal<Crossing> CURRENT = new ThreadLocal<>();

    final ShapeRegistry registry;
    /** On the way into Java: takes a shape's number and some JSON, and gives what TypeScript makes of that. */
    final BiFunction<Integer, String, Object> convert;
    /** On the way out: the mark, and then the number of each live part's shape and the part. */
    final List<Object> parts = new ArrayList<>(0);

    /** A serializer may itself call TypeScript. */
    private final Crossing outer = CURRENT.get();

    Crossing(ShapeRegistry registry, BiFunction<Integer, String, Object> convert) {
        this.registry = registry;
        this.convert = convert;
        CURRENT.set(this);
    }

    static Crossing current() {
        return CURRENT.get();
    }

    String standInFor(Object value, Shape shape) {
        if (parts.isEmpty()) {
            parts.add(UUID.randomUUID() + ":");
        }
        parts.add(shape.id);
        parts.add(value);
        return (String) parts.get(0) + (parts.size() / 2 - 1);
    }

    @Override
    public void close() {
        CURRENT.set(outer);
    }
}
