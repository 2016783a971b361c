package dev.tsjni.bridge.streams;

import java.io.IOException;
import java.io.Reader;
import java.util.Objects;
import java.util.function.BiFunction;

/** Reads the text of a Node or web stream, one chunk at a time. */
final class ScriptReader extends Reader {
    private final Remote remote;
    private String chunk = "";
    private int position;

    ScriptReader(BiFunction<String, Object, Object> script) {
        remote = new Remote(script);
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        Objects.checkFromIndexSize(offset, length, into.length);
        remote.requireOpen();
        while (length > 0 && chunk != null && !ready()) {
            chunk = (String) remote.request("read", null);
            position = 0;
        }
        if (length == 0 || chunk == null) {
            return length == 0 ? 0 : -1;
        }
        int count = Math.min(length, chunk.length() - position);
        chunk.getChars(position, position + count, into, offset);
        position += count;
        return count;
    }

    @Override
    public boolean ready() {
        return chunk != null && position < chunk.length();
    }

    @Override
    public void close() throws IOException {
        remote.close();
    }
}
