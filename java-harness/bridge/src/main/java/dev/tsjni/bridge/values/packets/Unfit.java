package dev.tsjni.bridge.values.packets;

import dev.tsjni.bridge.values.types.FullType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** A value cannot cross. Each container that it passes on the way out adds a step to the path. Only Codec sees it. */
public final class Unfit extends RuntimeException {
    private static final long serialVersionUID = 1L;
    private static final int LONGEST_PATH = 12;

    private final transient List<String> steps = new ArrayList<>();
    private final transient List<Object> containers = new ArrayList<>();

    public Unfit(String problem) {
        this(problem, null);
    }

    public Unfit(String problem, Throwable cause) {
        super(problem, cause, false, false);
    }

    /** The container is null on the way into Java, where it does not exist yet. */
    public Unfit within(Object container, String step) {
        containers.add(0, container);
        steps.add(0, step);
        return this;
    }

    public Unfit atKey(Object map, Object key) {
        boolean isShort = key instanceof Number || key instanceof Enum;
        return within(map, key instanceof String ? "[\"" + key + "\"]" : isShort ? "[" + key + "]" : "[key]");
    }

    /** A cycle is noticed only after several rounds, and its path ends with the first. */
    public IllegalArgumentException explain(FullType root) {
        Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        int length = 0;
        while (length < steps.size() && (containers.get(length) == null || seen.add(containers.get(length)))) {
            length++;
        }
        String path = String.join("", steps.subList(0, Math.min(length, LONGEST_PATH)))
                + (length > LONGEST_PATH ? "..." : "");
        return new IllegalArgumentException(
                root + (path.isEmpty() ? "" : ", at " + path) + ": " + getMessage(), getCause());
    }
}
