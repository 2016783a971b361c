package dev.tsjni.bridge.async;

import dev.tsjni.bridge.classes.Foreign;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiConsumer;

/**
 * Suspends and resumes Kotlin's coroutines, as the code that its compiler writes does. They can be cancelled where the
 * application has kotlinx.coroutines.
 */
final class Coroutines {
    private static final ClassValue<Coroutines> BESIDE = new ClassValue<>() {
        @Override
        protected Coroutines computeValue(Class<?> neighbour) {
            return new Coroutines(neighbour);
        }
    };
    /** What suspendCancellableCoroutine passes. */
    private static final int MODE_CANCELLABLE = 1;

    /** What a function returns in place of a result that is to come. */
    final Object suspended;

    final Object unit;
    private final Class<?> continuation;
    private final Class<?> intrinsics;
    private final Class<?> results;
    /** Null without kotlinx.coroutines. */
    private final Class<?> cancellable;

    private Coroutines(Class<?> neighbour) {
        continuation = Foreign.beside(neighbour, "kotlin.coroutines.Continuation");
        intrinsics = Foreign.beside(neighbour, "kotlin.coroutines.intrinsics.IntrinsicsKt");
        results = Foreign.beside(neighbour, "kotlin.ResultKt");
        cancellable = Foreign.find(neighbour, "kotlinx.coroutines.CancellableContinuationImpl");
        suspended = Foreign.callStatic(intrinsics, "getCOROUTINE_SUSPENDED");
        unit = Foreign.constant(Foreign.beside(neighbour, "kotlin.Unit"), "INSTANCE");
    }

    static Coroutines beside(Class<?> neighbour) {
        return BESIDE.get(neighbour);
    }

    /** What a suspending native returns. */
    static Object awaitIn(Object future, Object caller) {
        Coroutines kotlin = beside(caller.getClass());
        return kotlin.await((CompletableFuture<?>) future, kotlin.intercepted(caller));
    }

    /** The same, such that it is resumed on its own dispatcher. */
    Object intercepted(Object caller) {
        return Foreign.callStatic(intrinsics, "intercepted", caller);
    }

    /** Gives {@link #suspended}, or the outcome of a future that is done. A coroutine that is cancelled cancels the future. */
    Object await(CompletableFuture<?> future, Object caller) {
        Object resumed = cancellable == null ? caller : Foreign.create(cancellable, caller, MODE_CANCELLABLE);
        if (cancellable != null) {
            Foreign.call(resumed, "initCancellability");
            Foreign.call(
                    resumed,
                    "invokeOnCancellation",
                    Foreign.implement(Foreign.beside(cancellable, "kotlin.jvm.functions.Function1"), (name, cause) -> {
                        future.cancel(false);
                        return unit;
                    }));
        }
        future.whenComplete(
                (value, failure) -> resume(resumed, value, failure == null ? null : Futures.causeOf(failure)));
        return cancellable == null ? suspended : Foreign.call(resumed, "getResult");
    }

    void resume(Object caller, Object value, Throwable failure) {
        Foreign.call(
                caller, "resumeWith", failure == null ? value : Foreign.callStatic(results, "createFailure", failure));
    }

    /** {@code onResume} gets a value and null, or null and a failure. */
    Object continuationOf(Object context, BiConsumer<Object, Throwable> onResume) {
        return Foreign.implement(continuation, (name, arguments) -> {
            if (name.equals("getContext")) {
                return context;
            }
            Throwable failure = failureIn(arguments[0]);
            onResume.accept(failure == null ? arguments[0] : null, failure);
            return null;
        });
    }

    private Throwable failureIn(Object result) {
        try {
            Foreign.callStatic(results, "throwOnFailure", result);
            return null;
        } catch (Throwable e) {
            return e;
        }
    }

    /** The context of a coroutine that TypeScript starts: a Job, where there are jobs. */
    Object newContext() {
        return cancellable == null
                ? Foreign.constant(Foreign.beside(continuation, "kotlin.coroutines.EmptyCoroutineContext"), "INSTANCE")
                : Foreign.callStatic(Foreign.beside(cancellable, "kotlinx.coroutines.JobKt"), "Job", (Object) null);
    }

    void cancel(Object context) {
        if (cancellable != null) {
            Foreign.call(context, "cancel", new CancellationException("TypeScript's call was cut short."));
        }
    }

    /** Null if the context has no dispatcher. */
    Object interceptorOf(Object context) {
        Class<?> type = Foreign.beside(continuation, "kotlin.coroutines.ContinuationInterceptor");
        return Foreign.call(context, "get", Foreign.constant(type, "Key"));
    }
}
