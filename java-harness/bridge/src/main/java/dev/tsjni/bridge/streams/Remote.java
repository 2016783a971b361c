package dev.tsjni.bridge.streams;

import dev.tsjni.bridge.background.Background;
import dev.tsjni.bridge.background.Insist;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;

/** A stream of TypeScript's behind one of Java's. Each request waits for its answer without the lock. */
final class Remote {
    private final BiFunction<String, Object, Object> script;
    private volatile boolean isClosed;
    private volatile Throwable brokenBy;

    Remote(BiFunction<String, Object, Object> script) {
        this.script = script;
    }

    void requireOpen() throws IOException {
        if (isClosed) {
            throw new IOException("The stream is closed.");
        }
        if (brokenBy instanceof CancellationException) {
            throw new IOException("A wait for this stream was interrupted, so a chunk may be missing.");
        }
        if (brokenBy != null) {
            throw new IOException(brokenBy.getMessage(), brokenBy);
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
        if (isClosed) {
            return;
        }
        isClosed = true;
        if (brokenBy == null) {
            send("close", null);
        } else {
            // A sink that lacks a chunk must not take this for a clean end.
            abandon("close", brokenBy);
        }
    }

    /** Each failure is a new exception, since try-with-resources cannot add one to itself. */
    private Object send(String request, Object chunk) throws IOException {
        try {
            return script.apply(request, chunk);
        } catch (CancellationException e) {
            abandon(request, e);
            throw (IOException) new InterruptedIOException(e.getMessage()).initCause(e);
        } catch (Error e) {
            abandon(request, e);
            throw e;
        } catch (Exception e) {
            if (e instanceof IllegalStateException || request.equals("close")) {
                abandon(request, e);
            }
            throw new IOException(e.getMessage(), e);
        }
    }

    /** The request may not have arrived, or its answer is lost. Either way TypeScript must not wait for another. */
    private void abandon(String request, Throwable reason) {
        brokenBy = reason;
        Insist.on(
                (to, closes) -> Background.notifySoon(() -> to.apply("abandon", closes)),
                script,
                request.equals("close"));
    }
}
