package dev.tsjni.bridge.values;

import dev.tsjni.bridge.Json;
import dev.tsjni.bridge.reflect.Members;
import java.lang.reflect.Method;
import java.nio.ByteBuffer;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Flow;
import java.util.concurrent.Future;

/** The table of values: which shape each type has. */
final class Kinds {
    private Kinds() {}

    static Shape create(Space space, FullType type) {
        Class<?> raw = type.raw();
        if (space.custom.contains(raw.getName())) {
            return new Shape(space, type, "custom");
        }
        if (raw == void.class || raw == Void.class) {
            return new Shape(space, type, "void");
        }
        if (PrimitiveShape.codeOf(raw) != 0) {
            return new PrimitiveShape(space, type);
        }
        if (TextShape.kindOf(raw) != null) {
            return new TextShape(space, type);
        }
        if (raw.isArray()) {
            boolean primitive = raw.getComponentType().isPrimitive();
            return primitive ? new Shape(space, type, "primitiveArray") : new SequenceShape(space, type);
        }
        if (Containers.supports(raw)) {
            return Map.class.isAssignableFrom(raw) ? new MapShape(space, type) : new SequenceShape(space, type);
        }
        if (OptionalShape.supports(raw)) {
            return new OptionalShape(space, type);
        }
        if (raw.isEnum()) {
            return new EnumShape(space, type);
        }
        if (raw.isRecord()) {
            return new RecordShape(space, type);
        }
        if (space.beans.contains(raw.getName())) {
            return new BeanShape(space, type);
        }
        if (SealedShape.supports(raw)) {
            return new SealedShape(space, type);
        }
        if (raw == ByteBuffer.class) {
            return new Shape(space, type, "buffer");
        }
        if (raw == CompletableFuture.class || raw == CompletionStage.class || raw == Future.class) {
            return new Source(space, type, "future");
        }
        return raw == Flow.Publisher.class ? new Source(space, type, "publisher") : new ObjectShape(space, type);
    }

    /** The type by which an object of this class is copied when nothing declares one. */
    static Class<?> copiedAs(Space space, Class<?> type) {
        for (Class<?> each = type; each != null; each = each.getSuperclass()) {
            if (space.custom.contains(each.getName()) || space.beans.contains(each.getName()) || each.isEnum()) {
                return each;
            }
        }
        for (Class<?> family : List.of(Set.class, Map.class, Collection.class, ByteBuffer.class)) {
            if (family.isAssignableFrom(type)) {
                return family;
            }
        }
        return type;
    }

    /** What a functional interface's method gives, or null. */
    static FullType functionResultOf(FullType type) {
        Method function = Members.functionOf(type.raw());
        return function == null ? null : type.memberType(function.getDeclaringClass(), function.getGenericReturnType());
    }

    /** Gives its elements later, so it stays a reference, and TypeScript converts each as it comes. */
    private static final class Source extends Shape {
        Source(Space space, FullType type, String kind) {
            super(space, type, kind);
        }

        @Override
        void describe(Json json) {
            json.put("element", space.shapeOf(type.argument(0)).id);
        }
    }
}
