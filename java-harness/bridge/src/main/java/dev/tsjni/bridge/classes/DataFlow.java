package dev.tsjni.bridge.classes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Reads in the class files which fields a constructor's parameters end up in, and which field a getter gives. It follows
 * calls within the class and its superclasses.
 */
final class DataFlow {
    private static final int DEEPEST = 12;
    /** They give their first argument back. */
    private static final Set<String> CHECKS = Set.of("requireNonNull", "checkNotNull");

    private static final Pattern TIDYING = Pattern.compile(
            "java\\.(lang\\.(?!StringBu)|util\\.(?!Base64|Random|UUID)|math\\.|time\\.).*|kotlin\\.collections\\..*|\\[.*");

    /** By the name of each field that has been set. */
    final Map<String, Origin> fields = new HashMap<>();
    /** It looks at a parameter, as a check does. */
    private boolean usesParameters;

    private final Origin self = new Origin();
    private final List<ClassFile> lineage;
    private final boolean readsFields;
    private final Set<String> running = new HashSet<>();

    private DataFlow(Outline outline, boolean readsFields) {
        this.lineage = outline.files().get();
        this.readsFields = readsFields;
    }

    /** The sources of its fields are the numbers of the parameters. */
    static DataFlow ofConstructor(Outline outline, Part constructor) {
        DataFlow flow = new DataFlow(outline, false);
        List<Origin> arguments = new ArrayList<>(List.of(flow.self));
        for (int i = 0; i < constructor.parameters().size(); i++) {
            int size = Interpreter.sizeOf(constructor.parameters().get(i).type());
            arguments.addAll(Collections.nCopies(size, Origin.of(String.valueOf(i))));
        }
        flow.follow(constructor.owner(), "<init>" + constructor.descriptor(), arguments);
        return flow;
    }

    /** The field whose value a getter gives, with no more than this change. Null if there is none. */
    static String fieldBehind(Outline outline, Part getter, Origin.Change most) {
        DataFlow flow = new DataFlow(outline, true);
        Origin result = flow.follow(getter.owner(), getter.name() + getter.descriptor(), List.of(flow.self));
        boolean isOne = result != null && result.sources.size() == 1 && result.change.compareTo(most) <= 0;
        return isOne ? result.sources.iterator().next() : null;
    }

    /** Whether setting the fields after the other constructor makes the same object. */
    boolean addsNothingTo(DataFlow other) {
        return !usesParameters
                && fields.entrySet().stream()
                        .allMatch(each -> each.getValue().sources.isEmpty()
                                ? other.fields.containsKey(each.getKey())
                                : each.getValue().change == Origin.Change.NONE);
    }

    void noteUse(List<Origin> values) {
        usesParameters |= values.stream().anyMatch(each -> !each.sources.isEmpty());
    }

    Origin read(Origin object, String field) {
        if (object != self) {
            return Origin.from(List.of(object), Origin.Change.UNKNOWN);
        }
        return readsFields ? Origin.of(field) : fields.getOrDefault(field, new Origin());
    }

    void write(Origin object, String field, Origin value) {
        if (object == self) {
            fields.merge(field, value, Origin::either);
        } else if (object.isNew) {
            object.absorb(List.of(value), Origin.Change.UNKNOWN);
        }
    }

    Origin call(ClassFile.Link method, List<Origin> arguments, boolean hasReceiver, boolean isVirtual) {
        if (!hasReceiver || arguments.get(0) == self) {
            String owner = isVirtual && !lineage.isEmpty() ? lineage.get(0).name() : method.owner();
            Origin result = follow(owner, method.name() + method.descriptor(), arguments);
            if (result != null) {
                return result;
            }
        }
        noteUse(arguments);
        if (!hasReceiver && !arguments.isEmpty() && CHECKS.contains(method.name())) {
            return arguments.get(0);
        }
        Origin.Change change = TIDYING.matcher(method.owner()).matches() ? Origin.Change.TIDIED : Origin.Change.UNKNOWN;
        for (Origin each : hasReceiver ? arguments.subList(0, 1) : arguments) {
            if (each.isNew) {
                each.absorb(arguments, change);
            }
        }
        return Origin.from(arguments, change);
    }

    /** Null if the method is not one of the class's own or inherited ones. */
    private Origin follow(String owner, String method, List<Origin> arguments) {
        boolean isReached = false;
        for (ClassFile file : lineage) {
            isReached |= file.name().equals(owner);
            if (isReached && file.codeOf(method) != null) {
                String key = file.name() + method;
                if (running.size() == DEEPEST || !running.add(key)) {
                    return null;
                }
                Origin result = Interpreter.run(this, file, file.codeOf(method), arguments);
                running.remove(key);
                return result;
            }
        }
        return null;
    }
}
