package dev.tsjni.bridge.streams;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.BiFunction;

/** Writes to a Node or web stream. It has no buffer, since much code neither flushes nor closes a stream that it is lent. */
final class ScriptOutputStream extends OutputStream {
    private static final int CHUNK = 64 * 1024;

    private final Remote remote;

    ScriptOutputStream(BiFunction<String, Object, Object> script) {
        remote = new Remote(script);
    }

    @Override
    public void write(int value) throws IOException {
        remote.request("write", new byte[] {(byte) value});
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
        Objects.checkFromIndexSize(offset, length, bytes.length);
        for (int done = 0, count; done < length; done += count) {
            count = Math.min(CHUNK, length - done);
            remote.request("write", Arrays.copyOfRange(bytes, offset + done, offset + done + count));
        }
    }

    @Override
    public void flush() throws IOException {
        remote.request("flush", null);
    }

    @Override
    public void close() throws IOException {
        remote.close();
    }
}
