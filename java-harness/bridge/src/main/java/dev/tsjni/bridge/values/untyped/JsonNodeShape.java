package dev.tsjni.bridge.values.untyped;

import dev.tsjni.bridge.reflect.Access;
import dev.tsjni.bridge.values.packets.Reader;
import dev.tsjni.bridge.values.packets.Unfit;
import dev.tsjni.bridge.values.packets.Writer;
import dev.tsjni.bridge.values.shapes.ShapeRegistry;
import dev.tsjni.bridge.values.types.FullType;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Jackson's tree, of version 2 or 3, which is known only by reflection. It travels as an Object of maps and lists does. */
public final class JsonNodeShape extends ObjectShape {
    private static final Set<String> BASES =
            Set.of("com.fasterxml.jackson.databind.JsonNode", "tools.jackson.databind.JsonNode");
    private static final Map<Class<?>, Class<?>> NUMBERS = Map.of(
            Integer.class,
            int.class,
            Long.class,
            long.class,
            Double.class,
            double.class,
            Float.class,
            float.class,
            Short.class,
            short.class,
            BigDecimal.class,
            BigDecimal.class,
            BigInteger.class,
            BigInteger.class);

    private final Class<?> base;
    private final boolean isVersion3;
    private final Map<Object, Method> methods = new ConcurrentHashMap<>();
    private volatile Object factory;

    public JsonNodeShape(ShapeRegistry registry, FullType type) {
        super(registry, type);
        base = baseOf(type.raw());
        isVersion3 = base.getName().startsWith("tools.");
    }

    /** Null if the class is no node. */
    public static Class<?> baseOf(Class<?> type) {
        return type == null || BASES.contains(type.getName()) ? type : baseOf(type.getSuperclass());
    }

    @Override
    boolean copiesAll() {
        return true;
    }

    @Override
    public void write(Writer out, Object node) {
        if (base.isInstance(node) && contentTypeOf(node).equals("NULL")) {
            writeWrapper(out);
        }
        writeContent(out, node);
    }

    void writeContent(Writer out, Object node) {
        boolean wasInNode = out.isInNode;
        out.isInNode = true;
        super.write(out, base.isInstance(node) ? contentOf(node) : node);
        out.isInNode = wasInNode;
    }

    @Override
    public Object around(Object content) {
        return nodeOf(content);
    }

    private String contentTypeOf(Object node) {
        return ((Enum<?>) call(node, "getNodeType", null, null)).name();
    }

    /** One level of a node. */
    public Object contentOf(Object node) {
        return switch (contentTypeOf(node)) {
            case "OBJECT" -> propertiesOf(node);
            case "ARRAY" -> {
                List<Object> items = new ArrayList<>();
                ((Iterable<?>) node).forEach(items::add);
                yield items;
            }
            case "STRING" -> call(node, isVersion3 ? "stringValue" : "textValue", null, null);
            case "NUMBER" -> call(node, "numberValue", null, null);
            case "BOOLEAN" -> call(node, "booleanValue", null, null);
            case "BINARY" -> call(node, "binaryValue", null, null);
            case "POJO" -> call(node, "getPojo", null, null);
            default -> null;
        };
    }

    private Map<Object, Object> propertiesOf(Object node) {
        Map<Object, Object> properties = new LinkedHashMap<>();
        Object all = call(node, isVersion3 ? "properties" : "fields", null, null);
        for (Iterator<?> each = isVersion3 ? ((Set<?>) all).iterator() : (Iterator<?>) all; each.hasNext(); ) {
            Map.Entry<?, ?> entry = (Map.Entry<?, ?>) each.next();
            properties.put(entry.getKey(), entry.getValue());
        }
        return properties;
    }

    @Override
    public Object read(Reader in) {
        Object value = readAny(in);
        if (value == null) {
            return null;
        }
        Object node = nodeOf(value);
        if (!type.raw().isInstance(node)) {
            throw new Unfit("expected " + type + ", but got what makes a "
                    + node.getClass().getSimpleName() + ".");
        }
        return node;
    }

    private Object nodeOf(Object value) {
        if (value == null || base.isInstance(value)) {
            return value == null ? call(factory(), "nullNode", null, null) : value;
        }
        if (value instanceof Map<?, ?> map) {
            Map<String, Object> children = new LinkedHashMap<>();
            map.forEach((key, item) -> children.put(String.valueOf(key), nodeOf(item)));
            return call(call(factory(), "objectNode", null, null), "setAll", Map.class, children);
        }
        if (value instanceof Collection<?> items) {
            List<Object> children = new ArrayList<>();
            items.forEach(item -> children.add(nodeOf(item)));
            return call(call(factory(), "arrayNode", null, null), "addAll", Collection.class, children);
        }
        if (NUMBERS.containsKey(value.getClass())) {
            return call(factory(), "numberNode", NUMBERS.get(value.getClass()), value);
        }
        if (value instanceof Boolean || value instanceof byte[]) {
            return value instanceof Boolean
                    ? call(factory(), "booleanNode", boolean.class, value)
                    : call(factory(), "binaryNode", byte[].class, value);
        }
        String text = registry.textOf(value);
        return text == null
                ? call(factory(), "pojoNode", Object.class, value)
                : call(factory(), isVersion3 ? "stringNode" : "textNode", String.class, text);
    }

    private Object factory() {
        if (factory == null) {
            try {
                String name = base.getPackageName() + ".node.JsonNodeFactory";
                factory = Class.forName(name, true, base.getClassLoader())
                        .getField("instance")
                        .get(null);
            } catch (ReflectiveOperationException e) {
                throw unknownJackson(e);
            }
        }
        return factory;
    }

    /** A method has one parameter or none. */
    private Object call(Object target, String name, Class<?> parameter, Object argument) {
        Class<?>[] parameters = parameter == null ? new Class<?>[0] : new Class<?>[] {parameter};
        Method method = methods.computeIfAbsent(List.of(target.getClass(), name, List.of(parameters)), key -> {
            try {
                return Access.opened(target.getClass().getMethod(name, parameters));
            } catch (NoSuchMethodException e) {
                throw unknownJackson(e);
            }
        });
        return parameter == null ? Access.get(method, target) : Access.call(method, target, argument);
    }

    private Unfit unknownJackson(Exception cause) {
        return new Unfit("this " + base.getName() + " is not that of Jackson 2 or 3. Take it as a live handle.", cause);
    }
}
