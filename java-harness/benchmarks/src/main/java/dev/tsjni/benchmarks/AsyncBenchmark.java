package dev.tsjni.benchmarks;

import com.caoccao.javet.exceptions.JavetException;
import com.caoccao.javet.values.V8Value;
import com.caoccao.javet.values.primitive.V8ValueInteger;
import com.caoccao.javet.values.reference.IV8ValuePromise;
import com.caoccao.javet.values.reference.V8ValuePromise;
import dev.tsjni.benchmarks.peers.Javet;
import dev.tsjni.benchmarks.peers.Tsjni;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;

/** Calls that give a future, 1,000 in flight at a time. The figure is per call. */
@OperationsPerInvocation(AsyncBenchmark.IN_FLIGHT)
public class AsyncBenchmark extends Measured {
    static final int IN_FLIGHT = 1000;

    private static int joinAll(List<CompletableFuture<Integer>> futures) {
        for (int i = 0; i < IN_FLIGHT; i++) {
            checked(i + 1, (int) futures.get(i).join());
        }
        return futures.size();
    }

    @Benchmark
    public int tsjni() {
        List<CompletableFuture<Integer>> futures = new ArrayList<>();
        for (int i = 0; i < IN_FLIGHT; i++) {
            futures.add(Tsjni.later(i));
        }
        Tsjni.finishAll();
        return joinAll(futures);
    }

    @Benchmark
    public int javet(Javet javet) throws JavetException {
        List<CompletableFuture<Integer>> futures = new ArrayList<>();
        for (int i = 0; i < IN_FLIGHT; i++) {
            Listener future = new Listener();
            try (V8ValuePromise promise = javet.function("later").call(null, i)) {
                promise.register(future);
            }
            futures.add(future);
        }
        javet.function("finishAll").callVoid(null);
        return joinAll(futures);
    }

    /** Javet calls these by reflection. */
    public static final class Listener extends CompletableFuture<Integer> implements IV8ValuePromise.IListener {
        @Override
        public void onFulfilled(V8Value value) {
            complete(((V8ValueInteger) value).getValue());
        }

        @Override
        public void onRejected(V8Value error) {
            cancel(false);
        }

        @Override
        public void onCatch(V8Value error) {
            cancel(false);
        }
    }
}
