package dev.tsjni.bridge.values;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** Builds a packet: little-endian bytes, all strings joined into one, and the objects that stay in Java. */
final class Writer {
    /** Copies what is declared only as Object too, by its class at run time. */
    final boolean deep;

    private ByteBuffer bytes = ByteBuffer.allocate(128).order(ByteOrder.LITTLE_ENDIAN);
    private final StringBuilder text = new StringBuilder();
    private final List<Object> parts = new ArrayList<>(Arrays.asList(null, null));
    private Set<Object> open;
    private int depth;
    private long values;

    Writer(boolean deep) {
        this.deep = deep;
    }

    ByteBuffer room(int size) {
        if (bytes.remaining() < size) {
            if (bytes.capacity() >= Limits.BYTES) {
                throw Limits.tooLarge();
            }
            bytes = ByteBuffer.allocate(bytes.capacity() * 2)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .put(bytes.flip());
        }
        return bytes;
    }

    void putByte(byte value) {
        room(1).put(value);
    }

    void putInt(int value) {
        room(4).putInt(value);
    }

    void putString(String value) {
        if (value.length() > Limits.CHARACTERS - text.length()) {
            throw Limits.tooLarge();
        }
        putInt(value.length());
        text.append(value);
    }

    void putReference(Object value) {
        parts.add(value);
    }

    /** Cycles are looked for only at a depth that few values reach, so that the rest pay nothing. */
    void enter(Object container, int size) {
        values += size;
        if (values > Limits.VALUES) {
            throw Limits.tooLarge();
        }
        if (++depth > Limits.DEPTH) {
            throw Limits.tooDeep();
        }
        if (depth > Limits.UNCHECKED_DEPTH) {
            open = open == null ? Collections.newSetFromMap(new IdentityHashMap<>()) : open;
            if (!open.add(container)) {
                throw new IllegalArgumentException("A " + container.getClass().getName()
                        + " contains itself, so it cannot be copied to TypeScript." + " Take it as a live handle.");
            }
        }
    }

    void leave(Object container) {
        if (depth-- > Limits.UNCHECKED_DEPTH) {
            open.remove(container);
        }
    }

    Object[] finish() {
        parts.set(0, Arrays.copyOf(bytes.array(), bytes.position()));
        parts.set(1, text.toString());
        return parts.toArray();
    }
}
