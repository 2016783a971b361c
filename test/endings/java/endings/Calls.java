package endings;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Flow;

/** One native for each kind of result. kinds.ts has the plans. */
final class Calls {
    private Calls() {}

    static native String value(int id, String plan, InputStream argument);

    static native String waited(int id, String plan, InputStream argument);

    static native CompletableFuture<String> future(int id, String plan, InputStream argument);

    static native Flow.Publisher<String> publisher(int id, String plan, InputStream argument);

    static native InputStream input(int id, String plan, InputStream argument);

    static native OutputStream output(int id, String plan, InputStream argument);

    static native void collect();

    /** The same under a time limit. */
    static final class Limited {
        private Limited() {}

        static native String value(int id, String plan, InputStream argument);

        static native String waited(int id, String plan, InputStream argument);

        static native CompletableFuture<String> future(int id, String plan, InputStream argument);
    }
}
