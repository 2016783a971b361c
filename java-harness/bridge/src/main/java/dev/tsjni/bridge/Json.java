package dev.tsjni.bridge;

import java.util.List;

/** Writes a JSON object. Values are strings, numbers, booleans, null, lists and other such objects. */
public final class Json {
    private final StringBuilder text = new StringBuilder();

    public Json put(String key, Object value) {
        text.append(text.isEmpty() ? "" : ",");
        append(key);
        text.append(':');
        append(value);
        return this;
    }

    private void append(Object value) {
        if (value instanceof String string) {
            quote(string);
        } else if (value instanceof List<?> list) {
            text.append('[');
            for (int i = 0; i < list.size(); i++) {
                text.append(i == 0 ? "" : ",");
                append(list.get(i));
            }
            text.append(']');
        } else {
            text.append(value);
        }
    }

    private void quote(String string) {
        text.append('"');
        for (char letter : string.toCharArray()) {
            if (letter < ' ' || letter == '"' || letter == '\\') {
                text.append(String.format("\\u%04x", (int) letter));
            } else {
                text.append(letter);
            }
        }
        text.append('"');
    }

    @Override
    public String toString() {
        return "{" + text + "}";
    }
}
