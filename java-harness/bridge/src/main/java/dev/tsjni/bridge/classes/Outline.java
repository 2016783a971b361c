package dev.tsjni.bridge.classes;

import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Set;

/**
 * What {@link DataClass} must know of a class.
 *
 * @param self the class, with its annotations and then those that it inherits
 * @param supertypes the names of all of them
 * @param fields its instance fields as they are declared, those of a superclass first
 * @param methods its own and then the inherited ones, overridden ones too, but none of the JDK's
 * @param hasJackson3 that version names properties as JavaBeans does, and so differs from the one before
 */
public record Outline(
        Part self,
        Set<String> supertypes,
        List<Part> fields,
        List<Part> methods,
        List<Part> constructors,
        boolean hasJackson3) {
    public static final String JACKSON_3 = "tools.jackson.databind.ObjectMapper";

    /** These do something, so a copy of their getters' results would be of no use. */
    private static final List<String> ACTIVE = List.of(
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
            "org.reactivestreams.Publisher");

    boolean isRecord() {
        return supertypes.contains("java.lang.Record");
    }

    public boolean isKotlin() {
        return self.has("Metadata");
    }

    /** Natives keep state in TypeScript, and an interface with more than getters is a service. */
    boolean isActive() {
        return ACTIVE.stream().anyMatch(supertypes::contains)
                || supertypes.stream().anyMatch(name -> name.startsWith("java.util.function."))
                || methods.stream().anyMatch(each -> each.is(Modifier.NATIVE) && !each.is(Modifier.STATIC))
                || (self.is(Modifier.INTERFACE) && !hasOnlyGetters());
    }

    private boolean hasOnlyGetters() {
        List<Part> required =
                methods.stream().filter(each -> each.is(Modifier.ABSTRACT)).toList();
        return required.size() > 1
                && required.stream()
                        .allMatch(each ->
                                each.parameters().isEmpty() && each.name().matches("(get|is).+"));
    }
}
