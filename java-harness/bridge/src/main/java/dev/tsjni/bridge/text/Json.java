package dev.tsjni.bridge.text;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;

/** A JSON object, written in ASCII. Values are numbers, booleans, null, collections, maps and other such objects. Any other is its text. */
public final class Json {
    private final Map<String, Object> properties = new LinkedHashMap<>();
    private final boolean isSparse;

    public Json() {
        this(false);
    }

    private Json(boolean isSparse) {
        this.isSparse = isSparse;
    }

    /** One that leaves out the properties that are null or false. */
    public static Json sparse() {
        return new Json(true);
    }

    public Json put(String key, Object value) {
        if (!isSparse || (value != null && !Boolean.FALSE.equals(value))) {
            properties.put(key, value);
        }
        return this;
    }

    public Json putAll(Json other) {
        properties.putAll(other.properties);
        return this;
    }

    public static String text(Object value) {
        StringBuilder out = new StringBuilder();
        write(value, out);
        return out.toString();
    }

    private static void write(Object value, StringBuilder out) {
        String separator = "";
        if (value instanceof Json object) {
            write(object.properties, out);
        } else if (value instanceof Map<?, ?> map) {
            out.append('{');
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                quote(entry.getKey().toString(), out.append(separator));
                write(entry.getValue(), out.append(':'));
                separator = ",";
            }
            out.append('}');
        } else if (value instanceof Collection<?> items) {
            out.append('[');
            for (Object item : items) {
                write(item, out.append(separator));
                separator = ",";
            }
            out.append(']');
        } else if (value == null || value instanceof Boolean || value instanceof Number) {
            out.append(value);
        } else {
            quote(value.toString(), out);
        }
    }

    private static void quote(String text, StringBuilder out) {
        out.append('"');
        for (char unit : text.toCharArray()) {
            if (unit < ' ' || unit > '~' || unit == '"' || unit == '\\') {
                out.append("\\u").append(Integer.toHexString(0x10000 | unit), 1, 5);
            } else {
                out.append(unit);
            }
        }
        out.append('"');
    }

    @Override
    public String toString() {
        return text(this);
    }
}
