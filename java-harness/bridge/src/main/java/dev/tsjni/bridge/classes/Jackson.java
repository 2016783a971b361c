package dev.tsjni.bridge.classes;

import java.util.Locale;
import java.util.function.Predicate;

/** Whose rules a data class follows. */
public enum Jackson {
    /** It cannot read the names of parameters without its module for that. */
    TWO_WITHOUT_NAMES,
    /** Also where there is no Jackson. */
    TWO,
    THREE;

    /** {@code has} tells whether a class is on the class path. */
    public static Jackson on(Predicate<String> has) {
        if (has.test("tools.jackson.databind.ObjectMapper")) {
            return THREE;
        }
        boolean lacksNames = has.test("com.fasterxml.jackson.databind.ObjectMapper")
                && !has.test("com.fasterxml.jackson.module.paramnames.ParameterNamesModule");
        return lacksNames ? TWO_WITHOUT_NAMES : TWO;
    }

    /** The property that a method with this prefix stands for, or null: getURL gives `url` under 2, and `URL` under 3. */
    String propertyIn(String method, String prefix, boolean isOfRecord) {
        String rest = method.startsWith(prefix) ? method.substring(prefix.length()) : "";
        int capitals = 0;
        while (capitals < rest.length() && Character.toLowerCase(rest.charAt(capitals)) != rest.charAt(capitals)) {
            capitals++;
        }
        if (rest.isEmpty()
                || (this == THREE
                        && !isOfRecord
                        && (!Character.isLetter(rest.charAt(0)) || Character.isLowerCase(rest.charAt(0))))) {
            return null;
        }
        return capitals > 1 && this == THREE
                ? rest
                : rest.substring(0, capitals).toLowerCase(Locale.ROOT) + rest.substring(capitals);
    }
}
