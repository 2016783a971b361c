package dev.tsjni.bridge.values.packets;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;

/** Takes a packet apart. It trusts nothing in it. */
public final class Reader {
    public final ByteBuffer bytes;
    private final String text;
    private final Object[] references;
    private final List<String> names = new ArrayList<>();
    private int textRead;
    private int referencesRead;
    private int depth;

    public Reader(byte[] bytes, String text, Object[] references) {
        this.bytes = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        this.text = text;
        this.references = references == null ? new Object[0] : references;
    }

    public static IllegalArgumentException damaged() {
        return new IllegalArgumentException("The packet is damaged.");
    }

    /** Every value takes a byte at least, so a count that is larger than the rest must not be allocated. */
    public int count() {
        int count = bytes.getInt();
        if (count < 0 || count > bytes.remaining()) {
            throw damaged();
        }
        return count;
    }

    public int index(int size) {
        int index = bytes.getInt();
        if (index < 0 || index >= size) {
            throw damaged();
        }
        return index;
    }

    public String string() {
        int start = textRead;
        textRead += index(text.length() - start + 1);
        return start == textRead ? "" : text.substring(start, textRead);
    }

    /** Null, with nothing read, if the key that follows is written as any value is. */
    public String name() {
        byte tag = bytes.get();
        if (tag == Tag.NEW_NAME) {
            names.add(string());
            return names.get(names.size() - 1);
        }
        if (tag != Tag.KNOWN_NAME) {
            bytes.position(bytes.position() - 1);
            return null;
        }
        int number = bytes.get();
        if (number < 0 || number >= names.size()) {
            throw damaged();
        }
        return names.get(number);
    }

    public Object reference() {
        if (referencesRead == references.length) {
            throw damaged();
        }
        return references[referencesRead++];
    }

    public void enter() {
        if (++depth > Limits.DEPTH) {
            throw Limits.tooDeep();
        }
    }

    public void leave() {
        depth--;
    }

    public void finish() {
        if (bytes.hasRemaining() || textRead < text.length() || referencesRead < references.length) {
            throw damaged();
        }
    }
}
