package dev.tsjni.bridge.streams;

import java.io.IOException;
import java.io.Writer;
import java.util.Objects;
import java.util.function.BiFunction;

/** Writes text to a Node or web stream. */
final class ScriptWriter extends Writer {
    private static final int CHUNK = 32 * 1024;

    private final Remote remote;
    /** The first half of a surrogate pair waits for the second, since each chunk may be encoded by itself. */
    private String heldBack = "";

    ScriptWriter(BiFunction<String, Object, Object> script) {
        remote = new Remote(script);
    }

    @Override
    public void write(char[] characters, int offset, int length) throws IOException {
        Objects.checkFromIndexSize(offset, length, characters.length);
        for (int done = 0, count; done < length; done += count) {
            count = Math.min(CHUNK, length - done);
            String text = heldBack + new String(characters, offset + done, count);
            int whole = text.length() - (Character.isHighSurrogate(text.charAt(text.length() - 1)) ? 1 : 0);
            heldBack = text.substring(whole);
            if (whole > 0) {
                remote.request("write", text.substring(0, whole));
            }
        }
    }

    @Override
    public void flush() throws IOException {
        remote.request("flush", null);
    }

    @Override
    public void close() throws IOException {
        String last = heldBack;
        heldBack = "";
        try {
            if (!last.isEmpty()) {
                remote.request("write", last);
            }
        } finally {
            remote.close();
        }
    }
}
