package dev.tsjni.bridge.classes;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * The properties of a data class or a record, as Jackson would find them. The runtime and `tsjni types` both ask here, so they
 * cannot disagree.
 */
public final class DataClass {
    /** These do something, or keep their data where no getter shows it, so a copy would be of no use. */
    private static final List<String> LIVE = List.of(
            "com.google.protobuf.MessageLite",
            "io.reactivex.rxjava3.core.CompletableSource",
            "io.reactivex.rxjava3.core.MaybeSource",
            "io.reactivex.rxjava3.core.ObservableSource",
            "io.reactivex.rxjava3.core.SingleSource",
            "io.smallrye.mutiny.Uni",
            "java.lang.AutoCloseable",
            "java.lang.ClassLoader",
            "java.lang.Runnable",
            "java.lang.Throwable",
            "java.lang.annotation.Annotation",
            "java.util.Collection",
            "java.util.Iterator",
            "java.util.Map",
            "java.util.concurrent.Callable",
            "java.util.concurrent.CompletionStage",
            "java.util.concurrent.Executor",
            "java.util.concurrent.Flow$Publisher",
            "java.util.concurrent.Future",
            "javax.sql.CommonDataSource",
            "kotlin.coroutines.Continuation",
            "kotlinx.coroutines.flow.Flow",
            "org.reactivestreams.Publisher",
            "scala.collection.GenTraversableOnce",
            "scala.collection.IterableOnce");

    private static final Set<String> FOLLOWED = Set.of(
            "JsonProperty",
            "JsonGetter",
            "JsonSetter",
            "JsonIgnore",
            "JsonBackReference",
            "JsonCreator",
            "JsonPropertyDescription",
            "JsonClassDescription",
            "JacksonAnnotation",
            Part.BUNDLE);

    private final Outline outline;
    private final Properties properties;
    private Construction construction;

    /** A field that holds an object's data. */
    public record Shown(String name, Part field) {}

    public DataClass(Outline outline) {
        this.outline = outline;
        properties = new Properties(outline, false);
    }

    /** Whether a copy of it says anything. */
    public synchronized boolean isData() {
        boolean hasProperties = !readable().isEmpty() || properties.hasAnnotations || !properties.hidden.isEmpty();
        return outline.isRecord() || (hasProperties && !isActive() && !isContainer());
    }

    public List<Property> readable() {
        return properties.all().stream().filter(each -> each.reader() != null).toList();
    }

    public synchronized Construction construction() {
        if (construction == null) {
            construction = new Construction(outline, readable());
        }
        return construction;
    }

    /** The fields that are not private, or that have a getter. None that an annotation hides. */
    public List<Shown> stored() {
        List<Shown> found = new ArrayList<>();
        for (Part field : outline.fields()) {
            Optional<Property> property = readable().stream()
                    .filter(each -> Properties.fieldLike(outline, each.javaName) == field)
                    .findFirst();
            boolean isOpen = !field.is(Modifier.PRIVATE | Modifier.TRANSIENT) && !properties.isListed(field.name());
            if (!field.isIgnored() && !properties.hidden.contains(field.name()) && (property.isPresent() || isOpen)) {
                found.add(new Shown(property.map(Property::name).orElse(field.name()), field));
            }
        }
        return found;
    }

    /** Those of Jackson's annotations on the class and its members that these rules do not follow. */
    public Set<String> ignoredAnnotations() {
        Set<String> found = new TreeSet<>(outline.self().annotations().keySet());
        found.remove("JsonIgnoreProperties");
        for (List<Part> members : List.of(outline.fields(), outline.methods(), outline.constructors())) {
            for (Part member : members) {
                found.addAll(member.annotations().keySet());
                member.parameters()
                        .forEach(each -> found.addAll(each.annotations().keySet()));
            }
        }
        found.removeIf(name -> FOLLOWED.contains(name) || !name.matches("(Json|Jackson)[A-Z].*|EnumNaming"));
        return found;
    }

    /** Natives keep state in TypeScript, and an interface with more than getters is a service. */
    private boolean isActive() {
        return LIVE.stream().anyMatch(outline.supertypes()::contains)
                || outline.supertypes().stream().anyMatch(name -> name.startsWith("java.util.function."))
                || outline.methods().stream().anyMatch(each -> each.is(Modifier.NATIVE))
                || (outline.self().is(Modifier.INTERFACE) && !hasOnlyGetters());
    }

    private boolean hasOnlyGetters() {
        List<Part> required = outline.methods().stream()
                .filter(each -> each.is(Modifier.ABSTRACT))
                .toList();
        return required.size() > 1
                && required.stream()
                        .allMatch(each ->
                                each.parameters().isEmpty() && each.name().matches("(get|is).+"));
    }

    /** Another library's list or optional would arrive as `{ empty: false }`. */
    private boolean isContainer() {
        boolean tellsFullness =
                readable().stream().anyMatch(each -> each.reader().name().matches("isEmpty|isPresent"));
        return tellsFullness
                && !properties.hasAnnotations
                && readable().stream().noneMatch(this::holdsData);
    }

    private boolean holdsData(Property property) {
        Part reader = property.reader();
        if (property.has(Accessor.Role.FIELD) || property.has(Accessor.Role.SETTER)) {
            return true;
        }
        return !reader.type().equals("Z")
                && (reader.is(Modifier.ABSTRACT)
                        || DataFlow.fieldBehind(outline, reader, Origin.Change.TIDIED) != null);
    }
}
