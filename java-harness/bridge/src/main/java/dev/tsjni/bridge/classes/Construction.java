package dev.tsjni.bridge.classes;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** How a data class is made: as Jackson would, or with a constructor that Jackson cannot use, where that keeps more. */
public final class Construction {
    private static final String CONTAINER = "Ljava/util/(\\w*(List|Set|Map|Queue|Deque)|Collection);";

    private final Outline outline;
    private final Properties properties;
    private final List<Property> shown;
    private final Map<String, Input> inputs = new LinkedHashMap<>();
    private Part creator;
    private Part bare;
    private final List<Input> aliases = new ArrayList<>();
    private final List<Part> defaults = new ArrayList<>();
    private final Map<String, Part> setters = new LinkedHashMap<>();

    /** {@code shown} are the properties that can be read. */
    Construction(Outline outline, List<Property> shown) {
        this.outline = outline;
        this.shown = shown;
        properties = new Properties(outline, true);
        properties.all().forEach(this::addWriter);
        Creators creators = properties.creators;
        if (creators.byProperties != null) {
            take(creators.byProperties, parametersOf(creators.byProperties, true));
        } else {
            takeWidest(creators);
        }
        dropped().forEach(this::addLikeNamed);
    }

    /** The constructor or factory that takes the properties. Null if there is none. */
    public Part creator() {
        return creator;
    }

    /** The constructor or factory that takes the whole value. Null if there is none. */
    public Part delegate() {
        Creators.Candidate found = properties.creators.byValue;
        return found == null || found.size() != 1 ? null : found.part();
    }

    /** Of two for one parameter, the later one wins. */
    public List<Input> inputs() {
        return Stream.concat(aliases.stream(), inputs.values().stream()).toList();
    }

    /** Whether another property goes to the same parameter. */
    public boolean hasTwoNames(Input input) {
        return inputs().stream()
                        .filter(each -> each.parameter() == input.parameter())
                        .count()
                > 1;
    }

    /** The constructor without parameters, if the creator takes its place. Null if it does not. */
    public Part bare() {
        return bare;
    }

    /** For each parameter of the creator, the field in which an object from {@link #bare} has its default. */
    public List<Part> defaults() {
        return defaults;
    }

    /** The setter that Jackson would give this value to, where the creator takes it first. Null if there is none. */
    public Part setterAfter(Input input) {
        return setters.get(input.name());
    }

    /** Those that can be read, and that no annotation keeps from being set. */
    public List<Property> settable() {
        return shown.stream()
                .filter(each -> !isHidden(each.name) && !isHidden(each.javaName))
                .toList();
    }

    /** Those that an object holds, and that nothing sets. */
    public List<Property> dropped() {
        return settable().stream()
                .filter(each -> aliases.stream().noneMatch(alias -> alias.name().equals(each.name)))
                .filter(each -> !inputs.containsKey(each.name)
                        && properties.all().stream()
                                .noneMatch(other ->
                                        other.javaName.equals(each.javaName) && inputs.containsKey(other.name)))
                .filter(each -> fieldOf(each, Origin.Change.NONE) != null)
                .toList();
    }

    /** Jackson 3 passes over what it cannot set, where Jackson 2 fails. */
    public boolean mayDrop() {
        return outline.jackson() == Jackson.THREE;
    }

    private boolean isHidden(String name) {
        return properties.hidden.contains(name) || properties.isListed(name);
    }

    private void addWriter(Property property) {
        Part target = property.writer();
        Part getter = property.best(Accessor.Role.GETTER);
        if (target == null
                && getter != null
                && !mayDrop()
                && !isHidden(property.name)
                && !outline.isRecord()
                && getter.type().matches(CONTAINER)
                && DataFlow.fieldBehind(outline, getter, Origin.Change.NONE) != null) {
            target = getter;
        }
        if (target != null) {
            inputs.put(property.name, new Input(property.name, target, -1, null));
        }
    }

    /** Jackson does not link the field `isOpen` to the getter of that name, and so would lose its value. */
    private void addLikeNamed(Property property) {
        Part field = fieldOf(property, Origin.Change.NONE);
        if (field.name().equals(property.javaName)
                || field.annotations().keySet().stream().anyMatch(Part::hasAttributes)
                || isHidden(field.name())) {
            return;
        }
        Input own = inputs.get(field.name());
        if (own != null) {
            if (property.name.equals(property.javaName)) {
                aliases.add(new Input(property.name, own.target(), own.parameter(), null));
            }
        } else if (field == Properties.fieldLike(outline, property.javaName)
                && !(field.is(Modifier.FINAL) && (mayDrop() || outline.isRecord()))) {
            inputs.put(property.name, new Input(property.name, field, -1, null));
        }
    }

    /** Null if its value is computed, or is not meant to last. */
    private Part fieldOf(Property property, Origin.Change most) {
        Part reader = property.reader();
        Part field = property.has(Accessor.Role.GETTER)
                ? outline.field(DataFlow.fieldBehind(outline, reader, most))
                : reader;
        return field != null && field.type().equals(reader.type()) && !field.is(Modifier.TRANSIENT) ? field : null;
    }

    private void takeWidest(Creators creators) {
        Part plain = creators.withoutParameters == null ? null : creators.withoutParameters.part();
        boolean hasSetters = plain != null
                && dropped().isEmpty()
                && inputs.values().stream()
                        .map(Input::target)
                        .allMatch(each ->
                                !each.parameters().isEmpty() || (each.is(Modifier.PUBLIC) && !each.is(Modifier.FINAL)));
        creator = plain;
        for (Creators.Candidate each :
                hasSetters && !outline.isKotlin() ? List.<Creators.Candidate>of() : creators.usable) {
            List<Input> parameters =
                    each.size() == 0 || "DELEGATING".equals(each.mode()) ? null : parametersOf(each, false);
            if (parameters != null && (plain == null || outline.isKotlin())) {
                take(each, parameters);
                return;
            }
            if (parameters != null && !each.part().is(Modifier.STATIC) && takeInPlaceOf(plain, each, parameters)) {
                return;
            }
        }
    }

    /** Only if the constructor checks or changes its values, or takes one that would be dropped. */
    private boolean takeInPlaceOf(Part plain, Creators.Candidate wide, List<Input> all) {
        List<String> dropped = dropped().stream().map(Property::name).toList();
        List<Input> parameters = all.stream()
                .filter(each ->
                        inputs.containsKey(each.name()) || (each.name() != null && dropped.contains(each.name())))
                .toList();
        if (parameters.isEmpty()
                || (parameters.stream().noneMatch(each -> dropped.contains(each.name()))
                        && DataFlow.ofConstructor(outline, wide.part())
                                .addsNothingTo(DataFlow.ofConstructor(outline, plain)))) {
            return false;
        }
        for (Input each : parameters) {
            Input own = inputs.get(each.name());
            // A setter may add to the collection that the constructor has stored.
            if (own != null
                    && !own.target().parameters().isEmpty()
                    && own.type().equals(each.type())
                    && !each.type().matches(CONTAINER)) {
                setters.put(each.name(), own.target());
            }
        }
        take(wide, parameters);
        bare = plain;
        Stored.by(outline, wide.part()).forEach(each -> defaults.add(each == null ? null : each.field()));
        return true;
    }

    private void take(Creators.Candidate candidate, List<Input> parameters) {
        if (parameters != null) {
            creator = candidate.part();
            parameters.stream().filter(each -> each.name() != null).forEach(each -> inputs.put(each.name(), each));
        }
    }

    /** Null if a parameter stands for no property. One whose property is hidden has no name. */
    private List<Input> parametersOf(Creators.Candidate candidate, boolean isJacksons) {
        List<Input> found = new ArrayList<>();
        List<Stored> stored = null;
        for (Part parameter : candidate.part().parameters()) {
            int index = found.size();
            Property known = isJacksons ? properties.parameters.get(index) : null;
            String name = known != null
                    ? known.name
                    : nameFor(parameter.name() == null ? candidate.names().get(index) : parameter.name());
            Part witness = null;
            if (name == null && !candidate.part().is(Modifier.STATIC)) {
                stored = stored == null ? Stored.by(outline, candidate.part()) : stored;
                Stored place = stored.get(index);
                name = place == null ? null : nameFor(place.field().name());
                witness = place != null && place.isChanged() ? place.field() : null;
            }
            String taken = name;
            if (name == null || found.stream().anyMatch(each -> taken.equals(each.name()))) {
                return null;
            }
            boolean isOut = known == null ? isHidden(name) && !inputs.containsKey(name) : isHidden(known.name);
            found.add(new Input(isOut ? null : name, parameter, index, witness));
        }
        return found;
    }

    /** The name of the property that has this Java name, or whose value is in the field of this name. Null if none has. */
    private String nameFor(String javaName) {
        if (javaName == null) {
            return null;
        }
        return Stream.of(
                        properties.all().stream()
                                .filter(each -> each.javaName.equals(javaName)
                                        && (each.writer() != null || each.has(Accessor.Role.GETTER))),
                        shown.stream().filter(each -> each.javaName.equals(javaName)),
                        shown.stream()
                                .filter(each -> outline.field(javaName) != null
                                        && outline.field(javaName) == fieldOf(each, Origin.Change.TIDIED)))
                .flatMap(each -> each)
                .map(Property::name)
                .findFirst()
                .orElse(isHidden(javaName) || outline.field(javaName) != null ? javaName : null);
    }
}
