package dev.tsjni.bridge.streams;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;

/** A stream of TypeScript's behind one of Java's. Each request waits for its answer without the lock. */
final class Remote {
    private final BiFunction<String, Object, Object> script;
    private volatile boolean isClosed;
    private volatile boolean wasInterrupted;

    Remote(BiFunction<String, Object, Object> script) {
        this.script = script;
    }

    void requireOpen() throws IOException {
        if (isClosed) {
            throw new IOException("The stream is closed.");
        }
        if (wasInterrupted) {
            throw new IOException("A wait for this stream was interrupted, so a chunk may be missing.");
        }
    }

    /** The requests are those of `Request` in core's remote.ts. */
    Object request(String request, Object chunk) throws IOException {
        requireOpen();
        Object answer = send(request, chunk);
        // Closing ends a read that waits, and that must not pass for the end of the data.
        requireOpen();
        return answer;
    }

    void close() throws IOException {
        if (!isClosed) {
            isClosed = true;
            send("close", null);
        }
    }

    /** Each failure is a new exception, since try-with-resources cannot add one to itself. */
    private Object send(String request, Object chunk) throws IOException {
        try {
            return script.apply(request, chunk);
        } catch (CancellationException e) {
            wasInterrupted = true;
            throw (IOException) new InterruptedIOException(e.getMessage()).initCause(e);
        } catch (Exception e) {
            throw new IOException(e.getMessage(), e);
        }
    }
}
