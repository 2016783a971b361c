package dev.tsjni.bridge.streams;

import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import java.util.function.BiFunction;

/** Reads a Node or web stream, one chunk at a time. */
final class ScriptInputStream extends InputStream {
    private final Remote remote;
    private byte[] chunk = {};
    private int position;

    ScriptInputStream(BiFunction<String, Object, Object> script) {
        remote = new Remote(script);
    }

    @Override
    public int read() throws IOException {
        return fill() ? chunk[position++] & 0xff : -1;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        Objects.checkFromIndexSize(offset, length, into.length);
        if (length == 0 || !fill()) {
            return length == 0 ? 0 : -1;
        }
        int count = Math.min(length, available());
        System.arraycopy(chunk, position, into, offset, count);
        position += count;
        return count;
    }

    /** False at the end. */
    private boolean fill() throws IOException {
        remote.requireOpen();
        while (chunk != null && position == chunk.length) {
            chunk = (byte[]) remote.request("read", null);
            position = 0;
        }
        return chunk != null;
    }

    @Override
    public int available() {
        return chunk == null ? 0 : chunk.length - position;
    }

    @Override
    public void close() throws IOException {
        remote.close();
    }
}
