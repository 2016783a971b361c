import dev.tsjni.TsJni;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Asks whichever Jackson is on the class path, with its modules. It passes over unknown properties, as Spring Boot's does. */
public final class Oracle {
    private static Object mapper;

    private Oracle() {}

    public static void main(String[] arguments) throws ReflectiveOperationException {
        String databind = arguments[0] + ".jackson.databind.";
        Object builder =
                Class.forName(databind + "json.JsonMapper").getMethod("builder").invoke(null);
        Class<?> feature = Class.forName(databind + "DeserializationFeature");
        Object unknown = feature.getField("FAIL_ON_UNKNOWN_PROPERTIES").get(null);
        builder.getClass().getMethod("configure", feature, boolean.class).invoke(builder, unknown, false);
        builder.getClass().getMethod("findAndAddModules").invoke(builder);
        mapper = builder.getClass().getMethod("build").invoke(builder);
        TsJni.builder().option("log", "error").load("rules");
        TsJni.builder().mapper(mapper).load("mapped");
    }

    /** Null if Jackson fails. */
    public static String write(Object value) throws ReflectiveOperationException {
        try {
            return (String) mapper.getClass()
                    .getMethod("writeValueAsString", Object.class)
                    .invoke(mapper, value);
        } catch (InvocationTargetException e) {
            return null;
        }
    }

    /** Null if Jackson fails. */
    public static Object read(String json, Class<?> type) throws ReflectiveOperationException {
        try {
            return mapper.getClass()
                    .getMethod("readValue", String.class, Class.class)
                    .invoke(mapper, json, type);
        } catch (InvocationTargetException e) {
            return null;
        }
    }

    /** An instance in which each field has a value of its own. */
    public static Object sample(Class<?> type) throws ReflectiveOperationException {
        Constructor<?> constructor = type.getDeclaredConstructors()[0];
        List<Object> arguments = new ArrayList<>();
        for (Class<?> parameter : constructor.getParameterTypes()) {
            arguments.add(valueOf(parameter, "parameter " + arguments.size()));
        }
        constructor.setAccessible(true);
        Object made = constructor.newInstance(arguments.toArray());
        for (Field field : type.isRecord() ? List.<Field>of() : fieldsOf(type)) {
            field.set(made, valueOf(field.getType(), "field " + field.getName()));
        }
        return made;
    }

    private static Object valueOf(Class<?> type, String text) {
        if (type.isPrimitive()) {
            return type == boolean.class ? (Object) true : (Object) text.hashCode();
        }
        return type == String.class ? text : type == Map.class ? Map.of() : List.of(text);
    }

    /** The text of each field. */
    public static Map<String, String> stateOf(Object value) throws IllegalAccessException {
        Map<String, String> state = new TreeMap<>();
        for (Field field : fieldsOf(value.getClass())) {
            state.put(field.getName(), String.valueOf(field.get(value)));
        }
        return state;
    }

    private static List<Field> fieldsOf(Class<?> type) {
        List<Field> fields = new ArrayList<>();
        for (Class<?> owner = type; owner.getClassLoader() != null; owner = owner.getSuperclass()) {
            for (Field field : owner.getDeclaredFields()) {
                if (!Modifier.isStatic(field.getModifiers()) && field.trySetAccessible()) {
                    fields.add(field);
                }
            }
        }
        return fields;
    }
}
