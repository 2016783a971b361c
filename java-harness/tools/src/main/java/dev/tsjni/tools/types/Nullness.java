package dev.tsjni.tools.types;

import dev.tsjni.bridge.classes.ClassFile;
import java.util.List;
import javax.lang.model.element.Element;

/**
 * Whether one place in a signature may hold null. Annotations go by their simple names, so their own classes need not
 * be on the class path.
 *
 * @param declared what an annotation on the declaration says, or null
 * @param assumed whether the place is nullable if nothing says
 */
record Nullness(ClassFile file, String place, Boolean declared, boolean assumed) {
    static final Nullness NEVER = new Nullness(ClassFile.EMPTY, "", null, false);

    static Nullness of(ClassFile file, String place, Element declaration, boolean byDefault) {
        Boolean declared = meaningOf(annotationsOn(declaration));
        return new Nullness(file, place + " ", declared, byDefault && !isMarked(declaration));
    }

    private static Boolean meaningOf(List<String> annotations) {
        Boolean meaning = null;
        for (String name : annotations) {
            meaning = meaning == null ? meaningOf(name) : meaning;
        }
        return meaning;
    }

    private static Boolean meaningOf(String annotation) {
        return switch (annotation) {
            case "Nullable", "CheckForNull" -> true;
            case "NonNull", "NotNull", "Nonnull" -> false;
            default -> null;
        };
    }

    private static boolean isMarked(Element declaration) {
        for (Element scope = declaration; scope != null; scope = scope.getEnclosingElement()) {
            List<String> names = annotationsOn(scope);
            if (names.contains("NullUnmarked")) {
                return false;
            }
            if (names.contains("NullMarked") || names.contains("NotNullByDefault")) {
                return true;
            }
        }
        return false;
    }

    private static List<String> annotationsOn(Element element) {
        return element.getAnnotationMirrors().stream()
                .map(each ->
                        each.getAnnotationType().asElement().getSimpleName().toString())
                .toList();
    }

    /** A part of the type. */
    Nullness at(String step) {
        return new Nullness(file, place + step, null, assumed);
    }

    /** One of the names of `Nullness` in model.ts, or null. `suffix` leads from an outer class to an inner one. */
    String describe(String suffix) {
        Boolean said = meaningOf(file.annotationsAt(place + suffix));
        said = said == null ? declared : said;
        return said == null ? (assumed ? "assumed" : null) : (said ? "annotated" : null);
    }
}
