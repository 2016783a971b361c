package dev.tsjni.bridge.values.types;

import dev.tsjni.bridge.reflect.Access;
import dev.tsjni.bridge.reflect.Declared;
import java.lang.reflect.Field;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The TypeScript names of members that Java cannot spell. `tsjni generate` escapes those, and marks their class with a
 * field. Users keep that source, so the convention may never change.
 */
public final class Names {
    private static final Pattern ESCAPE = Pattern.compile("\\$u(\\p{XDigit}{4})|\\$$");

    private Names() {}

    public static String of(Class<?> owner, String name) {
        if (!name.contains("$") || fieldOf(owner, "TSJNI_ESCAPED_NAMES") == null) {
            return name;
        }
        return ESCAPE.matcher(name)
                .replaceAll(match -> match.group(1) == null
                        ? ""
                        : Matcher.quoteReplacement(String.valueOf((char) Integer.parseInt(match.group(1), 16))));
    }

    /** The tag of a sealed interface's record. */
    public static String kindOf(Class<?> record) {
        Field kind = fieldOf(record, "TSJNI_KIND");
        if (kind == null) {
            return of(record, record.getSimpleName());
        }
        try {
            kind.trySetAccessible();
            return String.valueOf(kind.get(null));
        } catch (IllegalAccessException e) {
            throw Access.closed(record);
        }
    }

    private static Field fieldOf(Class<?> owner, String name) {
        for (Field field : Declared.fields(owner)) {
            if (field.getName().equals(name)) {
                return field;
            }
        }
        return null;
    }
}
