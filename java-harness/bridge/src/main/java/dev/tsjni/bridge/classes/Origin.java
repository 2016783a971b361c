package dev.tsjni.bridge.classes;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** What a value in a method is made of: parameters of a constructor, by their numbers, or fields, by their names. */
final class Origin {
    /** From the least change to the greatest. */
    enum Change {
        NONE,
        /** The JDK has copied, trimmed or clamped it, and would leave the result as it is. */
        TIDIED,
        UNKNOWN
    }

    final Set<String> sources = new HashSet<>();
    Change change = Change.NONE;
    /** The method has made the object, so what it is given afterwards becomes a part of it. */
    boolean isNew;

    static Origin of(String source) {
        Origin origin = new Origin();
        origin.sources.add(source);
        return origin;
    }

    static Origin from(List<Origin> parts, Change change) {
        Origin origin = new Origin();
        origin.absorb(parts, change);
        return origin;
    }

    /** Either may be null, for a variable that is not set. */
    static Origin either(Origin one, Origin other) {
        if (one == null || other == null || one == other) {
            return one == null ? other : one;
        }
        Origin origin = from(List.of(one, other), Change.NONE);
        origin.isNew = one.isNew || other.isNew;
        return origin;
    }

    void absorb(List<Origin> parts, Change least) {
        for (Origin part : parts) {
            if (part != this && !part.sources.isEmpty()) {
                sources.addAll(part.sources);
                change = Collections.max(List.of(change, part.change, least));
            }
        }
    }
}
