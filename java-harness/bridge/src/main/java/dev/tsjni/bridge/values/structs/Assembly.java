package dev.tsjni.bridge.values.structs;

import dev.tsjni.bridge.classes.Creator;
import dev.tsjni.bridge.classes.DataClass;
import dev.tsjni.bridge.classes.Part;
import dev.tsjni.bridge.classes.Property;
import dev.tsjni.bridge.reflect.Access;
import dev.tsjni.bridge.reflect.Declared;
import dev.tsjni.bridge.values.packets.Unfit;
import dev.tsjni.bridge.values.shapes.Shape;
import dev.tsjni.bridge.values.shapes.ShapeRegistry;
import dev.tsjni.bridge.values.types.FullType;
import dev.tsjni.bridge.values.types.Names;
import dev.tsjni.bridge.values.types.Signatures;
import java.lang.reflect.AccessibleObject;
import java.lang.reflect.Array;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;

/** Makes a data class of the values of its properties: by its creator or its builder, and then by setters and fields. */
final class Assembly {
    static final Object ABSENT = new Object();

    final Input[] inputs;
    /** Why none can be made, or null. */
    final String refusal;

    private final FullType type;
    private final Creator creator;
    private final Executable maker;
    /** Kotlin's constructor that takes a bit for each parameter that is to have its default. */
    private final Constructor<?> withDefaults;

    private final Method build;
    private final Object[] zeros;

    /** It is the creator's parameter of this index, or else is given to {@code writer}. */
    record Input(String name, Shape shape, boolean isOptional, int parameter, Member writer) {}

    Assembly(ShapeRegistry registry, FullType type, DataClass data) {
        this.type = type;
        Method builder = data.creator() == null ? methodOf(type.raw(), "builder", "newBuilder") : null;
        boolean hasBuilder = builder != null && Modifier.isStatic(builder.getModifiers());
        creator = data.creator();
        build = hasBuilder ? methodOf(builder.getReturnType(), "build") : null;
        maker = creator != null ? Access.opened((Executable) creator.part().source()) : build == null ? null : builder;
        withDefaults = maker instanceof Constructor<?> constructor ? defaultsOf(constructor) : null;
        zeros = Arrays.stream(maker == null ? new Class<?>[0] : maker.getParameterTypes())
                .map(each -> Array.get(Array.newInstance(each, 1), 0))
                .toArray();

        List<Input> found = new ArrayList<>();
        for (Property property :
                maker == null ? List.<Property>of() : build == null ? data.writable() : data.readable()) {
            int parameter = creator == null ? -1 : creator.properties().indexOf(property);
            Member member = parameter >= 0 ? maker : writerOf(property);
            if (member != null) {
                // A builder's own type variables are not those of the class that it builds.
                Member typed =
                        build == null ? member : (Member) property.reader().source();
                Shape shape = registry.shapeOf(Signatures.of(typed, type, null).get(Math.max(parameter, 0)));
                found.add(new Input(
                        Names.of(type.raw(), property.name()),
                        shape,
                        parameter < 0 || withDefaults != null,
                        parameter,
                        member));
            }
        }
        inputs = found.toArray(new Input[0]);
        refusal = maker != null
                ? null
                : "No " + type
                        + " can be made of it. Give the class a constructor without parameters, one with @JsonCreator,"
                        + " or a builder(), or compile it with -parameters.";
    }

    private Member writerOf(Property property) {
        if (build != null) {
            String name = property.javaName();
            String suffix = Character.toUpperCase(name.charAt(0)) + name.substring(1);
            Class<?> builder = ((Method) maker).getReturnType();
            return Declared.publicMethods(builder).stream()
                    .filter(each -> List.of(name, "set" + suffix, "with" + suffix, "is" + suffix)
                            .contains(each.getName()))
                    .filter(each -> each.getParameterCount() == 1
                            && each.getParameterTypes()[0].isAssignableFrom(rawOf(property)))
                    .findFirst()
                    .map(Access::opened)
                    .orElse(null);
        }
        Part part = property.setter() != null ? property.setter() : property.field();
        return part == null || type.raw().isRecord() ? null : (Member) Access.opened((AccessibleObject) part.source());
    }

    private Class<?> rawOf(Property property) {
        return Signatures.of((Member) property.reader().source(), type, null)
                .get(0)
                .raw();
    }

    private static Method methodOf(Class<?> owner, String... names) {
        return Declared.publicMethods(owner).stream()
                .filter(each -> each.getParameterCount() == 0 && List.of(names).contains(each.getName()))
                .reduce((kept, other) -> kept.getReturnType().isAssignableFrom(other.getReturnType()) ? other : kept)
                .map(Access::opened)
                .orElse(null);
    }

    private static Constructor<?> defaultsOf(Constructor<?> constructor) {
        int count = constructor.getParameterCount();
        for (Constructor<?> other : Declared.constructors(constructor.getDeclaringClass())) {
            Class<?>[] types = other.getParameterTypes();
            if (count > 0
                    && types.length == count + (count + 31) / 32 + 1
                    && types[types.length - 1].getSimpleName().equals("DefaultConstructorMarker")
                    && Arrays.equals(types, 0, count, constructor.getParameterTypes(), 0, count)) {
                return Access.opened(other);
            }
        }
        return null;
    }

    Object create(Object[] values) {
        if (refusal != null) {
            throw new Unfit(refusal);
        }
        Object[] arguments = argumentsOf(values);
        Object made = maker instanceof Method factory
                ? Access.call(factory, null, arguments)
                : Access.create(withDefaults != null ? withDefaults : (Constructor<?>) maker, arguments);
        if (creator != null && creator.isGuessed() && withDefaults == null) {
            requireUnswapped(made, arguments);
        }
        for (int i = 0; i < inputs.length; i++) {
            if (inputs[i].parameter() < 0 && values[i] != ABSENT) {
                Access.write(inputs[i].writer(), made, values[i]);
            }
        }
        return build == null ? made : Access.get(build, made);
    }

    private Object[] argumentsOf(Object[] values) {
        Object[] arguments =
                withDefaults == null ? zeros.clone() : Arrays.copyOf(zeros, withDefaults.getParameterCount());
        if (withDefaults != null) {
            Arrays.fill(arguments, zeros.length, arguments.length - 1, -1);
        }
        for (int i = 0; i < inputs.length; i++) {
            int index = inputs[i].parameter();
            if (index >= 0 && values[i] != ABSENT) {
                arguments[index] = values[i];
                if (withDefaults != null) {
                    arguments[zeros.length + index / 32] = (int) arguments[zeros.length + index / 32] & ~(1 << index);
                }
            }
        }
        return arguments;
    }

    /** Parameters of one type may be in another order than the fields, and nothing else would tell. */
    private void requireUnswapped(Object made, Object[] arguments) {
        for (int i = 0; i < zeros.length; i++) {
            Part field = creator.properties().get(i).field();
            Object stored = field == null
                    ? arguments[i]
                    : Access.read((Member) Access.opened((AccessibleObject) field.source()), made);
            for (int other = 0;
                    other < zeros.length && arguments[i] != null && !Objects.equals(stored, arguments[i]);
                    other++) {
                if (Objects.equals(stored, arguments[other])) {
                    throw new Unfit(
                            "the constructor of " + type + " does not take its values in the order of the fields."
                                    + " Compile it with -parameters, or name them with @JsonProperty.");
                }
            }
        }
    }
}
