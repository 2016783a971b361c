package dev.tsjni.bridge.values.structs;

import dev.tsjni.bridge.classes.Construction;
import dev.tsjni.bridge.classes.Input;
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
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Makes a data class of the values of its properties: by its creator or its builder, and then by setters and fields. */
final class Assembly {
    static final Object ABSENT = new Object();

    final Slot[] slots;
    /** Why none can be made of properties, or null. */
    final String refusal;
    /** What its creator of the mode `DELEGATING` takes, or null. */
    final Shape whole;

    private final ShapeRegistry registry;
    private final FullType type;
    private final Executable delegate;
    private final Executable maker;
    /** Kotlin's constructor that takes a bit for each parameter that is to have its default. */
    private final Constructor<?> withDefaults;

    private final Method build;
    private final Object[] zeros;
    /** It makes an object whose fields have the defaults of the maker's parameters. Null if there is none. */
    private final Constructor<?> bare;

    private final Member[] defaults;

    /** What becomes of a value. */
    enum Use {
        /** Null stands in if it is left out. */
        PARAMETER,
        OPTIONAL_PARAMETER,
        REQUIRED_PARAMETER,
        BUILDER,
        /** It goes to a setter or a field. */
        WRITER,
        /** It is added to what a getter gives. */
        FILLER,
        NONE
    }

    /** @param witness a field or getter that must have the value in the end, or null */
    record Slot(String name, Shape shape, boolean isOptional, Use use, int parameter, Member member, Member witness) {}

    Assembly(ShapeRegistry registry, FullType type, Construction plan) {
        this.registry = registry;
        this.type = type;
        delegate = plan.delegate() == null ? null : (Executable) opened(plan.delegate());
        whole = delegate == null ? null : shapeAt(delegate, 0);
        Method builder = methodOf(type.raw(), "builder", "newBuilder");
        boolean needsBuilder = plan.creator() == null
                || (plan.creator().parameters().isEmpty() && !plan.dropped().isEmpty());
        boolean hasBuilder = needsBuilder && builder != null && Modifier.isStatic(builder.getModifiers());
        build = hasBuilder ? methodOf(builder.getReturnType(), "build") : null;
        maker = build != null ? builder : plan.creator() == null ? null : (Executable) opened(plan.creator());
        withDefaults = maker instanceof Constructor<?> constructor ? defaultsOf(constructor) : null;
        zeros = Arrays.stream(maker == null ? new Class<?>[0] : maker.getParameterTypes())
                .map(each -> Array.get(Array.newInstance(each, 1), 0))
                .toArray();
        bare = plan.bare() == null ? null : (Constructor<?>) opened(plan.bare());
        defaults = plan.defaults().stream()
                .map(each -> each == null ? null : opened(each))
                .toArray(Member[]::new);
        slots = maker == null ? new Slot[0] : slotsOf(plan);
        refusal = maker != null
                ? null
                : "No " + type + " can be made of it. Give the class a constructor without parameters, a builder(),"
                        + " or a @JsonCreator whose parameters are named with @JsonProperty or by -parameters.";
    }

    private Slot[] slotsOf(Construction plan) {
        Map<String, Slot> found = new LinkedHashMap<>();
        for (Property property : build != null || !plan.mayDrop() ? plan.dropped() : List.<Property>of()) {
            Member reader = opened(property.reader());
            found.put(property.name(), slot(property.name(), shapeAt(reader, 0), Use.NONE, -1, null, reader));
        }
        for (Input input : plan.inputs()) {
            int index = input.parameter();
            Member member = index >= 0 ? maker : opened(input.target());
            boolean isGetter = member instanceof Method method && method.getParameterCount() == 0;
            Use use = index < 0 ? isGetter ? Use.FILLER : Use.WRITER : parameterUseOf(input, plan);
            Member witness = input.witness() == null ? null : opened(input.witness());
            Shape shape = shapeAt(member, Math.max(index, 0));
            Part setter = plan.setterAfter(input);
            found.put(
                    input.name(),
                    setter == null
                            ? slot(input.name(), shape, use, index, member, witness)
                            : slot(input.name(), shape, Use.WRITER, index, opened(setter), null));
        }
        for (Property property : build == null ? List.<Property>of() : plan.settable()) {
            // A builder's own type variables are not those of the class that it builds.
            Shape shape = shapeAt((Member) property.reader().source(), 0);
            Method step = builderStepFor(property.javaName(), shape.type.raw());
            if (step != null) {
                found.put(property.name(), slot(property.name(), shape, Use.BUILDER, -1, step, null));
            }
        }
        return found.values().toArray(new Slot[0]);
    }

    private Use parameterUseOf(Input input, Construction plan) {
        boolean hasTwoNames = plan.hasTwoNames(input);
        boolean hasDefault = withDefaults != null || bare != null;
        if (input.isRequired() || (hasTwoNames && !hasDefault && input.type().length() == 1)) {
            return Use.REQUIRED_PARAMETER;
        }
        return hasTwoNames || hasDefault ? Use.OPTIONAL_PARAMETER : Use.PARAMETER;
    }

    private Slot slot(String name, Shape shape, Use use, int parameter, Member member, Member witness) {
        return new Slot(Names.of(type.raw(), name), shape, use != Use.PARAMETER, use, parameter, member, witness);
    }

    private Shape shapeAt(Member member, int index) {
        return registry.shapeOf(Signatures.of(member, type, null).get(index));
    }

    private static Member opened(Part part) {
        return (Member) Access.opened((AccessibleObject) part.source());
    }

    private Method builderStepFor(String name, Class<?> value) {
        return Declared.publicMethods(((Method) maker).getReturnType()).stream()
                .filter(each -> Stream.of("", "set", "with", "is")
                        .anyMatch(prefix -> each.getName().equalsIgnoreCase(prefix + name)))
                .filter(each -> each.getParameterCount() == 1 && each.getParameterTypes()[0].isAssignableFrom(value))
                .findFirst()
                .map(Access::opened)
                .orElse(null);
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

    Object createFrom(Object value) {
        return make(delegate, value);
    }

    private static Object make(Executable maker, Object... arguments) {
        return maker instanceof Method factory
                ? Access.call(factory, null, arguments)
                : Access.create((Constructor<?>) maker, arguments);
    }

    Object create(Object[] values) {
        if (refusal != null) {
            throw new Unfit(refusal);
        }
        Object made = make(withDefaults != null ? withDefaults : maker, argumentsOf(values));
        if (build != null) {
            for (int i = 0; i < slots.length; i++) {
                if (slots[i].use == Use.BUILDER && values[i] != ABSENT) {
                    Access.write(slots[i].member, made, values[i]);
                }
            }
            made = Access.get(build, made);
        }
        for (int i = 0; i < slots.length; i++) {
            if (values[i] != ABSENT) {
                store(slots[i], made, values[i]);
            }
        }
        for (int i = 0; i < slots.length; i++) {
            if (slots[i].witness != null && values[i] != ABSENT && values[i] != null) {
                requireKept(slots[i], made, values[i]);
            }
        }
        return made;
    }

    private Object[] argumentsOf(Object[] values) {
        Object[] arguments = new Object[withDefaults == null ? zeros.length : withDefaults.getParameterCount()];
        Arrays.fill(arguments, 0, zeros.length, ABSENT);
        for (int i = 0; i < slots.length; i++) {
            if (slots[i].parameter >= 0 && values[i] != ABSENT) {
                arguments[slots[i].parameter] = values[i];
            }
        }
        if (withDefaults != null) {
            Arrays.fill(arguments, zeros.length, arguments.length - 1, 0);
        }
        Object model = null;
        for (int index = 0; index < zeros.length; index++) {
            if (arguments[index] == ABSENT) {
                requireOptional(index);
                model = model == null && bare != null ? Access.create(bare) : model;
                arguments[index] =
                        model == null || defaults[index] == null ? zeros[index] : Access.read(defaults[index], model);
                if (withDefaults != null) {
                    arguments[zeros.length + index / 32] = (int) arguments[zeros.length + index / 32] | (1 << index);
                }
            }
        }
        return arguments;
    }

    private void requireOptional(int parameter) {
        for (Slot slot : slots) {
            if (slot.parameter == parameter && slot.use == Use.REQUIRED_PARAMETER) {
                throw new Unfit("the creator of " + type + " needs the property " + slot.name + ". Add it.");
            }
        }
    }

    @SuppressWarnings("unchecked")
    private static void store(Slot slot, Object made, Object value) {
        if (slot.use == Use.WRITER) {
            Access.write(slot.member, made, value);
        } else if (slot.use == Use.FILLER && value != null) {
            Object held = Access.read(slot.member, made);
            if (held instanceof Map<?, ?> map) {
                ((Map<Object, Object>) map).putAll((Map<?, ?>) value);
            } else if (held instanceof Collection<?> items) {
                ((Collection<Object>) items).addAll((Collection<?>) value);
            } else {
                throw new Unfit("its getter gives null, and it has no setter. Add one.").within(null, "." + slot.name);
            }
        }
    }

    private void requireKept(Slot slot, Object made, Object value) {
        if (Objects.deepEquals(Access.read(slot.witness, made), value)) {
            return;
        }
        String problem = slot.use == Use.NONE
                ? "nothing in " + type
                        + " takes this value, so it would be lost. Add a setter or a @JsonCreator, or mark it"
                        + " @JsonProperty(access = READ_ONLY)."
                : "the constructor of " + type + " changes this value, so its parameter may mean something else."
                        + " Compile it with -parameters, or name its parameters with @JsonProperty.";
        throw new Unfit(problem).within(null, "." + slot.name);
    }
}
