package dev.tsjni.bridge.classes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The variables and the operand stack at one instruction. As in the JVM, a long or a double takes two places. */
final class Frame {
    private final Map<Integer, Origin> variables = new HashMap<>();
    private final List<Origin> stack = new ArrayList<>();

    /** Adds what another path to the same instruction brings. */
    Frame join(Frame other) {
        other.variables.forEach((index, origin) -> variables.merge(index, origin, Origin::either));
        for (int i = 0; i < other.stack.size(); i++) {
            if (i < stack.size()) {
                stack.set(i, Origin.either(stack.get(i), other.stack.get(i)));
            } else {
                stack.add(other.stack.get(i));
            }
        }
        return this;
    }

    void set(int variable, Origin origin) {
        variables.put(variable, origin);
    }

    Origin get(int variable) {
        return variables.getOrDefault(variable, new Origin());
    }

    void push(Origin origin, int places) {
        stack.addAll(Collections.nCopies(places, origin));
    }

    /** The lowest comes first. */
    List<Origin> pop(int places) {
        List<Origin> top = stack.subList(stack.size() - places, stack.size());
        List<Origin> popped = List.copyOf(top);
        top.clear();
        return popped;
    }

    /** Copies the top places to below so many more. */
    void duplicate(int places, int below) {
        stack.addAll(stack.size() - places - below, List.copyOf(stack.subList(stack.size() - places, stack.size())));
    }

    void swap() {
        Collections.swap(stack, stack.size() - 1, stack.size() - 2);
    }
}
