package dev.tsjni.bridge;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The options that hold for all libraries. A load changes only those that it names. The caller locks this class. */
final class SharedOptions {
    /** As they were written. */
    private static final Map<String, String> STANDING = new HashMap<>();

    private static Map<String, String> ambientBefore = Map.of();
    private static Map<String, Object> meaningsBefore = Map.of();

    private SharedOptions() {}

    /** Those that a load keeps from earlier ones. A property or a variable names an option once, until it changes. */
    static Map<String, String> standingBeside(Map<String, String> given, Map<String, String> ambient) {
        Map<String, String> kept = new HashMap<>();
        for (Map.Entry<String, String> entry : STANDING.entrySet()) {
            String name = entry.getKey();
            boolean isNew = ambient.containsKey(name) && !ambient.get(name).equals(ambientBefore.get(name));
            if (!given.containsKey(name) && !isNew) {
                kept.put(name, entry.getValue());
            }
        }
        return kept;
    }

    /** Makes a load's options the standing ones, and gives the names of those whose meaning that changes. */
    static List<String> adopt(Map<String, String> values, Map<String, String> ambient, Map<String, Object> meanings) {
        List<String> changed = new ArrayList<>();
        for (Map.Entry<String, String> entry : values.entrySet()) {
            String name = entry.getKey();
            // Beside the library's own calls, this one limits the code that belongs to none.
            if (meanings.containsKey(name) || name.equals("timeout")) {
                STANDING.put(name, entry.getValue());
            }
            if (meaningsBefore.containsKey(name) && !meaningsBefore.get(name).equals(meanings.get(name))) {
                changed.add(name);
            }
        }
        ambientBefore = ambient;
        meaningsBefore = meanings;
        return changed;
    }
}
