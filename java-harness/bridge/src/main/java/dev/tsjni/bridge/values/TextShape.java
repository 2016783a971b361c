package dev.tsjni.bridge.values;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.util.UUID;

/** The types that travel as text. */
final class TextShape extends Shape {
    private final boolean plain;

    TextShape(Space space, FullType type) {
        super(space, type, kindOf(type.raw()));
        plain = type.raw() == String.class;
    }

    static String kindOf(Class<?> type) {
        return switch (type.getName()) {
            case "java.lang.String" -> "string";
            case "java.math.BigInteger" -> "bigInteger";
            case "java.math.BigDecimal" -> "bigDecimal";
            case "java.util.UUID" -> "uuid";
            case "java.time.Instant" -> "instant";
            default -> null;
        };
    }

    @Override
    void writeBody(Writer out, Object value) {
        if (plain) {
            out.putString((String) value);
        } else if (value instanceof BigInteger number) {
            out.putString(number.toString(16));
        } else if (value instanceof Instant instant) {
            out.putString(instant.getEpochSecond() + " " + instant.getNano());
        } else {
            out.putString(value.toString());
        }
    }

    @Override
    Object readBody(Reader in) {
        String text = in.string();
        if (plain) {
            return text;
        }
        return switch (kind) {
            case "bigInteger" -> new BigInteger(text, 16);
            case "bigDecimal" -> new BigDecimal(text);
            case "uuid" -> UUID.fromString(text);
            default -> instantOf(text.split(" "));
        };
    }

    private static Instant instantOf(String[] parts) {
        if (parts.length != 2) {
            throw Reader.damaged();
        }
        return Instant.ofEpochSecond(Long.parseLong(parts[0]), Integer.parseInt(parts[1]));
    }
}
