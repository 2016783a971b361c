package dev.tsjni.bridge.values.mapped;

import dev.tsjni.bridge.values.shapes.Shape;
import dev.tsjni.bridge.values.shapes.ShapeRegistry;
import dev.tsjni.bridge.values.types.FullType;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/** A type whose values the application's mapper writes and reads. They cross as JSON, and inside a packet as references. */
public final class MappedShape extends Shape {
    private final WeakReference<Mapper> mapper;

    public MappedShape(ShapeRegistry registry, FullType type, WeakReference<Mapper> mapper) {
        super(registry, type);
        this.mapper = mapper;
    }

    private HookedMapper hooked() {
        return Mapper.in(mapper).hookedFor(registry.custom);
    }

    static boolean staysLive(int id, Class<?> type) {
        return ((MappedShape) ShapeRegistry.shape(id)).hooked().isLive(type);
    }

    /** The JSON, or an array: that, the offsets of the numbers that may lose digits, and a `Crossing`'s parts. */
    @Override
    public Object encode(Object value, boolean deep) {
        try (Crossing crossing = new Crossing(registry, null)) {
            String json = hooked().write(type, value);
            List<Integer> suspects = Digits.suspectsIn(json);
            if (suspects.isEmpty() && crossing.parts.isEmpty()) {
                return json;
            }
            crossing.parts.addAll(
                    0,
                    List.of(json, suspects.stream().mapToInt(Integer::intValue).toArray()));
            return crossing.parts.toArray();
        } catch (Exception e) {
            throw refusal("write it", e);
        }
    }

    /** {@code mark} starts each text that stands for a live part. It and {@code convert} are null if there is no need. */
    static Object decode(int id, String json, String mark, BiFunction<Integer, String, Object> convert) {
        MappedShape shape = (MappedShape) ShapeRegistry.shape(id);
        try (Crossing crossing = new Crossing(shape.registry, convert)) {
            Object value = shape.hooked().read(shape.type, json);
            return mark == null ? value : withLiveParts(value, shape.type, mark, crossing);
        } catch (Exception e) {
            throw shape.refusal("read it", e);
        }
    }

    /** Where Object is declared, the mapper has taken a stand-in for a list. */
    @SuppressWarnings("unchecked")
    private static Object withLiveParts(Object value, FullType declared, String mark, Crossing crossing) {
        if (value instanceof ArrayList<?> items) {
            if (!items.isEmpty() && items.get(0) instanceof String text && text.startsWith(mark)) {
                return declared.raw() == Object.class ? crossing.convert.apply(-1, "[\"" + text + "\"]") : value;
            }
            ((List<Object>) items).replaceAll(item -> withLiveParts(item, declared.argument(0), mark, crossing));
        } else if (value instanceof HashMap<?, ?> map) {
            ((Map<Object, Object>) map)
                    .replaceAll((key, item) -> withLiveParts(item, declared.argument(1), mark, crossing));
        }
        return value;
    }

    /** Whether an object that the mapper has made has this text in it, as far as the mapper can write it. */
    static boolean mentions(int id, Object value, String text) {
        try {
            Object written = ShapeRegistry.shape(id).encode(value, true);
            return ((String) (written instanceof Object[] parts ? parts[0] : written)).contains(text);
        } catch (IllegalArgumentException e) {
            return false;
        }
    }

    private RuntimeException refusal(String what, Exception cause) {
        boolean isJacksons = cause.getClass().getName().contains(".jackson.");
        return !isJacksons && cause instanceof RuntimeException own
                ? own
                : new IllegalArgumentException(type + ": the mapper cannot " + what + ". " + cause.getMessage(), cause);
    }
}
