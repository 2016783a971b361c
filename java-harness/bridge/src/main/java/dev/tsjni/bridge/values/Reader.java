package dev.tsjni.bridge.values;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;

/** Takes a packet apart. It trusts nothing in it. */
final class Reader {
    final ByteBuffer bytes;
    private final String text;
    private final Object[] references;
    private final List<String> names = new ArrayList<>();
    private int textRead;
    private int referencesRead;
    private int depth;

    Reader(byte[] bytes, String text, Object[] references) {
        this.bytes = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        this.text = text;
        this.references = references == null ? new Object[0] : references;
    }

    static IllegalArgumentException damaged() {
        return new IllegalArgumentException("The packet is damaged.");
    }

    /** Every value takes a byte at least, so a count that is larger than the rest must not be allocated. */
    int count() {
        int count = bytes.getInt();
        if (count < 0 || count > bytes.remaining()) {
            throw damaged();
        }
        return count;
    }

    int index(int size) {
        int index = bytes.getInt();
        if (index < 0 || index >= size) {
            throw damaged();
        }
        return index;
    }

    String string() {
        int start = textRead;
        textRead += index(text.length() - start + 1);
        return start == textRead ? "" : text.substring(start, textRead);
    }

    /** Null, with nothing read, if the key that follows is written as any value is. */
    String name() {
        byte tag = bytes.get();
        if (tag == Shape.NEW_NAME) {
            names.add(string());
            return names.get(names.size() - 1);
        }
        if (tag != Shape.KNOWN_NAME) {
            bytes.position(bytes.position() - 1);
            return null;
        }
        int number = bytes.get();
        if (number < 0 || number >= names.size()) {
            throw damaged();
        }
        return names.get(number);
    }

    Object reference() {
        if (referencesRead == references.length) {
            throw damaged();
        }
        return references[referencesRead++];
    }

    void enter() {
        if (++depth > Limits.DEPTH) {
            throw Limits.tooDeep();
        }
    }

    void leave() {
        depth--;
    }

    void finish() {
        if (bytes.hasRemaining() || textRead < text.length() || referencesRead < references.length) {
            throw damaged();
        }
    }
}
