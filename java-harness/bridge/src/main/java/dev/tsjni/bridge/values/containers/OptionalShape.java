package dev.tsjni.bridge.values.containers;

import dev.tsjni.bridge.values.packets.Reader;
import dev.tsjni.bridge.values.packets.Writer;
import dev.tsjni.bridge.values.shapes.ContainerShape;
import dev.tsjni.bridge.values.shapes.ShapeRegistry;
import dev.tsjni.bridge.values.types.FullType;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;

/** The body is the content, whose null stands for empty. */
public final class OptionalShape extends ContainerShape {
    private static final Map<Class<?>, Class<?>> BOXES = Map.of(
            OptionalInt.class, Integer.class, OptionalLong.class, Long.class, OptionalDouble.class, Double.class);

    public OptionalShape(ShapeRegistry registry, FullType type) {
        super(registry, type, type.raw() == Optional.class ? type.argument(0) : FullType.of(BOXES.get(type.raw())));
    }

    @Override
    public void writeBody(Writer out, Object value) {
        out.enter(value, 1);
        element().write(out, contentOf(value));
        out.leave(value);
    }

    public static Object contentOf(Object optional) {
        if (optional instanceof OptionalInt number) {
            return number.isPresent() ? number.getAsInt() : null;
        }
        if (optional instanceof OptionalLong number) {
            return number.isPresent() ? number.getAsLong() : null;
        }
        if (optional instanceof OptionalDouble number) {
            return number.isPresent() ? number.getAsDouble() : null;
        }
        return ((Optional<?>) optional).orElse(null);
    }

    @Override
    public Object readBody(Reader in) {
        in.enter();
        Object content = element().read(in);
        in.leave();
        return around(content);
    }

    @Override
    public Object around(Object content) {
        if (content != null && !element().type.raw().isInstance(content)) {
            return content;
        }
        if (type.raw() == OptionalInt.class) {
            return content == null ? OptionalInt.empty() : OptionalInt.of((Integer) content);
        }
        if (type.raw() == OptionalLong.class) {
            return content == null ? OptionalLong.empty() : OptionalLong.of((Long) content);
        }
        if (type.raw() == OptionalDouble.class) {
            return content == null ? OptionalDouble.empty() : OptionalDouble.of((Double) content);
        }
        return Optional.ofNullable(content);
    }
}
