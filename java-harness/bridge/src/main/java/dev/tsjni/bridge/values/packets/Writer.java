package dev.tsjni.bridge.values.packets;

import dev.tsjni.bridge.jdk.TestSwitch;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Builds a packet: little-endian bytes, all strings joined into one, and the objects that stay in Java. */
public final class Writer {
    private static final boolean HAS_SMALL_PACKETS = !TestSwitch.isOff("fast-small-packets");
    private static final int MOST_EXPECTED = 1 << 22;

    /** Copies what is declared only as Object too, by its class at run time. */
    public final boolean deep;
    /** A value in an Object's place may not tell TypeScript its class. The packet then ends with the reference `true`. */
    public boolean losesClasses;
    /** What is being written is a part of a JsonNode, and so becomes a node again anyway. */
    public boolean isInNode;

    private byte[] bytes = new byte[128];
    private int length;
    private final StringBuilder text = new StringBuilder(128);
    private final List<Object> references = new ArrayList<>();
    private Map<String, Integer> names;
    private Set<Object> open;
    private int depth;
    private long values;

    public Writer(boolean deep) {
        this.deep = deep;
    }

    /** Makes room, and gives its offset. */
    private int reserve(int size) {
        if (bytes.length - length < size) {
            if (bytes.length >= Limits.BYTES) {
                throw Limits.tooLarge();
            }
            bytes = Arrays.copyOf(bytes, bytes.length * 2);
        }
        length += size;
        return length - size;
    }

    /** Makes room at once for a packet that is so many times as large as it is now. Growing in steps would copy it twice. */
    public void expect(int times) {
        if (depth == 1) {
            bytes = Arrays.copyOf(bytes, (int) Math.max(bytes.length, Math.min((long) length * times, MOST_EXPECTED)));
            text.ensureCapacity((int) Math.min((long) text.length() * times, MOST_EXPECTED));
        }
    }

    public void putByte(byte value) {
        int at = reserve(1);
        bytes[at] = value;
    }

    public void putShort(int value) {
        putByte((byte) value);
        putByte((byte) (value >> 8));
    }

    public void putInt(int value) {
        int at = reserve(4);
        bytes[at] = (byte) value;
        bytes[at + 1] = (byte) (value >> 8);
        bytes[at + 2] = (byte) (value >> 16);
        bytes[at + 3] = (byte) (value >> 24);
    }

    public void putLong(long value) {
        putInt((int) value);
        putInt((int) (value >> 32));
    }

    public void putDouble(double value) {
        putLong(Double.doubleToRawLongBits(value));
    }

    public void putString(String value) {
        if (value.length() > Limits.CHARACTERS - text.length()) {
            throw Limits.tooLarge();
        }
        putInt(value.length());
        text.append(value);
    }

    /** False, with nothing written, once there are too many to be the names of properties. */
    public boolean putName(String name) {
        names = names == null ? new HashMap<>() : names;
        Integer number = names.get(name);
        if (number != null) {
            putByte(Tag.KNOWN_NAME);
            putByte(number.byteValue());
        } else if (names.size() < Limits.NAMES) {
            names.put(name, names.size());
            putByte(Tag.NEW_NAME);
            putString(name);
        } else {
            return false;
        }
        return true;
    }

    public void putReference(Object value) {
        references.add(value);
    }

    /** Cycles are looked for only at a depth that few values reach, so that the rest pay nothing. */
    public void enter(Object container, int size) {
        values += size;
        if (values > Limits.VALUES) {
            throw Limits.tooLarge();
        }
        if (++depth > Limits.DEPTH) {
            throw Limits.tooDeep();
        }
        if (depth > Limits.CYCLE_DEPTH) {
            open = open == null ? Collections.newSetFromMap(new IdentityHashMap<>()) : open;
            if (!open.add(container)) {
                throw new Unfit(
                        "the value contains itself, so it cannot be copied to TypeScript. Break the cycle, or take it as a live handle.");
            }
        }
    }

    public void leave(Object container) {
        if (depth-- > Limits.CYCLE_DEPTH) {
            open.remove(container);
        }
    }

    public Object finish() {
        if (HAS_SMALL_PACKETS
                && length <= Limits.SMALL_BYTES
                && text.length() <= Limits.SMALL_TEXT
                && references.isEmpty()
                && !losesClasses) {
            return text.append(new String(bytes, 0, length, StandardCharsets.ISO_8859_1))
                    .append((char) length)
                    .toString();
        }
        List<Object> parts = new ArrayList<>(references.size() + 3);
        parts.add(Arrays.copyOf(bytes, length));
        parts.add(text.toString());
        parts.addAll(references);
        if (losesClasses) {
            parts.add(true);
        }
        return parts.toArray();
    }
}
