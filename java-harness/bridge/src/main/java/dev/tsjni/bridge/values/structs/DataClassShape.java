package dev.tsjni.bridge.values.structs;

import dev.tsjni.bridge.background.Log;
import dev.tsjni.bridge.classes.DataClass;
import dev.tsjni.bridge.classes.Property;
import dev.tsjni.bridge.reflect.Access;
import dev.tsjni.bridge.reflect.Members;
import dev.tsjni.bridge.reflect.Outlines;
import dev.tsjni.bridge.text.Json;
import dev.tsjni.bridge.values.packets.Reader;
import dev.tsjni.bridge.values.packets.Tag;
import dev.tsjni.bridge.values.packets.Unfit;
import dev.tsjni.bridge.values.packets.Writer;
import dev.tsjni.bridge.values.shapes.Shape;
import dev.tsjni.bridge.values.shapes.ShapeRegistry;
import dev.tsjni.bridge.values.types.FullType;
import dev.tsjni.bridge.values.types.Names;
import dev.tsjni.bridge.values.types.Signatures;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Member;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * A data class or a record under `json`. Its body is the properties that can be read, or on the way into Java those that can
 * be written. One that may be left out comes after a byte that tells whether it is there. For a class with a delegating
 * creator, a first byte tells whether the whole value follows in their place.
 */
public final class DataClassShape extends Shape {
    private static final ClassValue<DataClass> CLASSES = new ClassValue<>() {
        @Override
        protected DataClass computeValue(Class<?> type) {
            return new DataClass(Outlines.of(type));
        }
    };

    private static final ClassValue<Boolean> WARNED = new ClassValue<>() {
        @Override
        protected synchronized Boolean computeValue(Class<?> type) {
            Set<String> ignored =
                    Members.isFromJdk(type) ? Set.of() : CLASSES.get(type).ignoredAnnotations();
            if (!ignored.isEmpty()) {
                Log.write(
                        "warning",
                        type.getName() + " has @" + String.join(", @", ignored)
                                + ", which tsjni's own rules ignore, so its values may differ from Jackson's JSON. To have Jackson"
                                + " convert them, load the library with TsJni.builder().mapper(objectMapper).");
            }
            return true;
        }
    };

    private volatile Output[] outputs;
    private volatile Assembly assembly;
    private boolean hasWarned;

    public DataClassShape(ShapeRegistry registry, FullType type) {
        super(registry, type);
    }

    public record Output(String name, Shape shape, Member reader) {}

    public static boolean supports(Class<?> type) {
        return type.isRecord()
                || (!Members.isFromJdk(type)
                        && !type.isSynthetic()
                        && CLASSES.get(type).isData());
    }

    /** The fields that hold its data, for a look that runs none of its code. */
    public static List<DataClass.Shown> storedIn(Class<?> type) {
        return Members.isFromJdk(type) ? List.of() : CLASSES.get(type).stored();
    }

    /** Once for each class. */
    public static void warnOfIgnoredAnnotations(Class<?> type) {
        WARNED.get(type);
    }

    public Output[] outputs() {
        if (outputs == null) {
            List<Output> found = new ArrayList<>();
            for (Property property : CLASSES.get(type.raw()).readable()) {
                Member reader = (Member)
                        Access.opened((AccessibleObject) property.reader().source());
                found.add(new Output(
                        Names.of(type.raw(), property.name()),
                        registry.shapeOf(Signatures.of(reader, type, null).get(0)),
                        reader));
            }
            outputs = found.toArray(new Output[0]);
        }
        return outputs;
    }

    private void warn() {
        if (!hasWarned) {
            warnOfIgnoredAnnotations(type.raw());
            hasWarned = true;
        }
    }

    private Assembly assembly() {
        if (assembly == null) {
            assembly = new Assembly(registry, type, CLASSES.get(type.raw()).construction());
        }
        return assembly;
    }

    @Override
    public void describe(Json json) {
        List<Output> all = List.of(outputs());
        json.put("names", all.stream().map(Output::name).toList())
                .put("parts", all.stream().map(each -> each.shape().id).toList())
                .put("refusal", assembly().refusal)
                .put("whole", assembly().whole == null ? null : assembly().whole.id);
        List<Json> inputs = new ArrayList<>();
        for (Assembly.Slot input : assembly().slots) {
            inputs.add(new Json()
                    .put("name", input.name())
                    .put("part", input.shape().id)
                    .put("isOptional", input.isOptional()));
        }
        json.put("inputs", inputs);
    }

    @Override
    public void write(Writer out, Object value) {
        if (value != null
                && value.getClass() != type.raw()
                && registry.shapeOfClass(type.raw().cast(value).getClass()) instanceof DataClassShape actual
                && actual.type.raw() != type.raw()) {
            out.putByte(Tag.SUBCLASS);
            out.putInt(actual.id);
            actual.writeBody(out, value);
        } else {
            super.write(out, value);
        }
    }

    @Override
    public void writeBody(Writer out, Object value) {
        Output[] all = outputs();
        warn();
        out.enter(value, all.length);
        for (Output output : all) {
            try {
                output.shape().write(out, Access.read(output.reader(), value));
            } catch (Unfit e) {
                throw e.within(value, "." + output.name());
            }
        }
        out.leave(value);
    }

    @Override
    public Object readBody(Reader in) {
        warn();
        if (assembly().whole != null && in.bytes.get() != 0) {
            in.enter();
            Object whole = assembly.whole.read(in);
            in.leave();
            return assembly.createFrom(whole);
        }
        Assembly.Slot[] inputs = assembly.slots;
        Object[] values = new Object[inputs.length];
        in.enter();
        for (int i = 0; i < values.length; i++) {
            try {
                values[i] = inputs[i].isOptional() && in.bytes.get() == 0
                        ? Assembly.ABSENT
                        : inputs[i].shape().read(in);
            } catch (Unfit e) {
                throw e.within(null, "." + inputs[i].name());
            }
        }
        in.leave();
        return assembly.create(values);
    }
}
