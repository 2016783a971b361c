package dev.tsjni.bridge.streams;

import dev.tsjni.bridge.background.Background;
import java.io.Closeable;
import java.io.Flushable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.io.Reader;
import java.io.Writer;
import java.util.Arrays;

/** A Java stream behind one of TypeScript's. That calls it on background threads, one step at a time. */
final class Pump {
    private static final int CHUNK = 64 * 1024;

    private final Closeable stream;
    private final boolean closes;
    private byte[] bytes;
    private char[] characters;
    private Thread busy;
    private boolean isCancelled;

    Pump(Object stream, boolean closes) {
        this.stream = (Closeable) stream;
        this.closes = closes;
    }

    /** What is there, as bytes or as a string, after waiting for some. Null at the end. */
    Object read() throws IOException {
        enter();
        try {
            return stream instanceof InputStream in ? readBytes(in) : readText((Reader) stream);
        } finally {
            leave();
        }
    }

    private byte[] readBytes(InputStream in) throws IOException {
        bytes = bytes == null ? new byte[CHUNK] : bytes;
        int count = in.read(bytes);
        return count < 0 ? null : Arrays.copyOf(bytes, count);
    }

    /** Half of a surrogate pair would be lost wherever the chunk is encoded by itself. */
    private String readText(Reader in) throws IOException {
        characters = characters == null ? new char[CHUNK / 2 + 1] : characters;
        int count = in.read(characters, 0, CHUNK / 2);
        if (count > 0 && Character.isHighSurrogate(characters[count - 1])) {
            count += Math.max(0, in.read(characters, count, 1));
        }
        return count < 0 ? null : new String(characters, 0, count);
    }

    /** Takes bytes or a string, or null to write nothing. */
    void write(Object chunk, boolean flushes) throws IOException {
        enter();
        try {
            if (chunk instanceof byte[] given) {
                ((OutputStream) stream).write(given);
            } else if (chunk != null) {
                ((Writer) stream).write((String) chunk);
            }
            if (flushes) {
                ((Flushable) stream).flush();
            }
        } finally {
            leave();
        }
    }

    void close() throws IOException {
        if (closes) {
            stream.close();
        }
    }

    /**
     * Ends the step that is under way, and returns at once. A pipe or a channel yields to an interrupt, and a socket to
     * being closed. But closing may wait for that very step, and the interrupt may itself close a channel.
     */
    void cancel() {
        Background.run(() -> {
            synchronized (this) {
                isCancelled = true;
                if (busy != null && closes) {
                    busy.interrupt();
                }
            }
        });
    }

    private synchronized void enter() throws InterruptedIOException {
        if (isCancelled) {
            throw new InterruptedIOException("The stream was cancelled.");
        }
        busy = Thread.currentThread();
    }

    private synchronized void leave() {
        busy = null;
    }
}
