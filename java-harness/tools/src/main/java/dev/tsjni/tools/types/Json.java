package dev.tsjni.tools.types;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;

/** A JSON object. Null and false are left out. */
final class Json {
    private final Map<String, Object> properties = new LinkedHashMap<>();

    Json put(String key, Object value) {
        if (value != null && !Boolean.FALSE.equals(value)) {
            properties.put(key, value);
        }
        return this;
    }

    Json putAll(Json other) {
        properties.putAll(other.properties);
        return this;
    }

    static String text(Object value) {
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
                write(entry.getKey(), out.append(separator));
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
        } else if (value instanceof Boolean) {
            out.append(value);
        } else {
            quote(value.toString(), out);
        }
    }

    private static void quote(String text, StringBuilder out) {
        out.append('"');
        for (char unit : text.toCharArray()) {
            if (unit < ' ' || unit > '~' || unit == '"' || unit == '\\') {
                out.append(String.format("\\u%04x", (int) unit));
            } else {
                out.append(unit);
            }
        }
        out.append('"');
    }
}
