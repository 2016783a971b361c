package shop;

import java.util.concurrent.Callable;

interface Meter extends AutoCloseable {
    /** Runs {@code meet} with its isolate's lock held. */
    String isolate(Callable<Integer> meet);

    @Override
    void close();
}
