package dev.tsjni.bridge.reflect;

import dev.tsjni.bridge.text.Json;
import java.lang.annotation.Annotation;
import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/**
 * Members as core's members.ts reads them, in one crossing: an array of JSON, then the classes that the JSON
 * refers to by index.
 */
public final class Description {
    private final List<Object> result = new ArrayList<>(List.of(""));
    private final Map<Class<?>, Integer> indexes = new IdentityHashMap<>();

    private Description() {}

    /** The choices are those of `Selection` in members.ts. */
    public static Object[] of(Class<?> type, String selection) {
        List<Member> members = new ArrayList<>();
        switch (selection) {
            case "public" -> {
                members.addAll(Members.publicMethods(type));
                for (Class<?> each : Members.visibleTypes(type)) {
                    members.addAll(Declared.publicFields(each));
                }
            }
            case "inner" -> {
                members.addAll(Members.innerMethods(type));
                members.addAll(Members.innerFields(type));
            }
            case "constructors" -> members.addAll(Members.isVisible(type) ? Declared.constructors(type) : List.of());
            case "overridable" -> members.addAll(Members.overridableMethods(type));
            case "function" -> members.add(Members.functionOf(type));
            default -> members.addAll(Members.declaredBy(type));
        }
        Description description = new Description();
        List<Json> entries = new ArrayList<>();
        for (Member member : members) {
            if (member != null) {
                entries.add(description.describe(member));
            }
        }
        description.result.set(0, new Json().put("members", entries).toString());
        return description.result.toArray();
    }

    /** For each member class, its simple name and then the class. */
    static Object[] memberClasses(Class<?> type) {
        List<Object> pairs = new ArrayList<>();
        for (Class<?> member : Declared.publicClasses(type)) {
            pairs.addAll(List.of(member.getSimpleName(), member));
        }
        return pairs.toArray();
    }

    public static String descriptorOf(Member member) {
        if (member instanceof Executable executable) {
            return MethodType.methodType(resultOf(member), executable.getParameterTypes())
                    .descriptorString();
        }
        return resultOf(member).descriptorString();
    }

    public static String nameOf(Member member) {
        return member instanceof Constructor ? "<init>" : member.getName();
    }

    private static Class<?> resultOf(Member member) {
        if (member instanceof Field field) {
            return field.getType();
        }
        return member instanceof Method method ? method.getReturnType() : void.class;
    }

    private Json describe(Member member) {
        Json json = new Json()
                .put("name", nameOf(member))
                .put("descriptor", descriptorOf(member))
                .put("modifiers", member.getModifiers())
                .put("owner", indexOf(member.getDeclaringClass()))
                .put("result", indexOf(resultOf(member)));
        if (member instanceof Executable executable) {
            List<Integer> parameters = new ArrayList<>();
            for (Class<?> parameter : executable.getParameterTypes()) {
                parameters.add(indexOf(parameter));
            }
            json.put("parameters", parameters);
            if (Modifier.isNative(member.getModifiers()) && hasNames(executable)) {
                List<String> names = new ArrayList<>();
                for (Parameter parameter : executable.getParameters()) {
                    names.add(parameter.getName());
                }
                json.put("parameterNames", names);
            }
        }
        return json;
    }

    private static boolean hasNames(Executable executable) {
        return executable.getParameterCount() > 0 && executable.getParameters()[0].isNamePresent();
    }

    /** Asked only of the methods that are called, since reading annotations makes proxy classes. */
    static boolean isCallerSensitive(Class<?> owner, String name, String descriptor) {
        if (Members.isFromJdk(owner) && Members.find(owner, name, descriptor) instanceof Executable executable) {
            for (Annotation annotation : executable.getDeclaredAnnotations()) {
                if (annotation.annotationType().getName().equals("jdk.internal.reflect.CallerSensitive")) {
                    return true;
                }
            }
        }
        return false;
    }

    private int indexOf(Class<?> type) {
        Integer known = indexes.putIfAbsent(type, result.size());
        if (known != null) {
            return known;
        }
        result.add(type);
        return result.size() - 1;
    }
}
