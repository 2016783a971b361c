package dev.tsjni.bridge.classes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/**
 * The field in which a constructor stores one of its parameters.
 *
 * @param isChanged code that may do anything comes between the two
 */
record Stored(Part field, boolean isChanged) {
    /** One for each parameter, or null where the class file does not tell. */
    static List<Stored> by(Outline outline, Part constructor) {
        Map<String, Origin> origins = DataFlow.ofConstructor(outline, constructor).fields;
        List<Part> free = new ArrayList<>(outline.fields());
        free.removeIf(field -> !origins.containsKey(field.name()));
        free.sort(Comparator.comparing(field -> origins.get(field.name()).change));
        Stored[] found = new Stored[constructor.parameters().size()];
        // A field may fall back on a second parameter, which does not count once that has a field of its own.
        for (boolean hasGained = true; hasGained; ) {
            hasGained = false;
            for (Part field : List.copyOf(free)) {
                Origin origin = origins.get(field.name());
                int[] open = origin.sources.stream()
                        .mapToInt(Integer::parseInt)
                        .filter(index -> found[index] == null)
                        .toArray();
                if (open.length == 1
                        && constructor.parameters().get(open[0]).type().equals(field.type())) {
                    found[open[0]] = new Stored(field, origin.change == Origin.Change.UNKNOWN);
                    hasGained = free.remove(field);
                }
            }
        }
        return Arrays.asList(found);
    }
}
