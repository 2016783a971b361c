package dev.tsjni.bridge;

import dev.tsjni.bridge.async.Contexts;
import dev.tsjni.bridge.async.Futures;
import dev.tsjni.bridge.jdk.ThreadCaches;
import dev.tsjni.bridge.threads.LockEvents;
import dev.tsjni.bridge.threads.ThreadStates;
import dev.tsjni.bridge.threads.Waits;
import dev.tsjni.bridge.values.Codec;
import java.util.Collection;
import java.util.concurrent.CompletableFuture;

/**
 * What C++ calls in Java during a call. Looking a method up initialises its class, so to name the classes behind these
 * would load them all before Node can start.
 */
final class CallSteps {
    private CallSteps() {}

    static Object encode(int shape, Object value) {
        return Codec.encode(shape, value, false);
    }

    static boolean introduce(long stateId, boolean isLoop) {
        return ThreadStates.introduce(stateId, isLoop);
    }

    static void reviewWait(long holder) {
        Waits.review(holder);
    }

    static Object await(Object future, long holder) throws Throwable {
        return Futures.awaitBriefly((CompletableFuture<?>) future, holder);
    }

    static Object restoreContext(Object snapshot) throws Exception {
        return Contexts.restore(snapshot);
    }

    static void leaveContext(Object scope) {
        Contexts.leave(scope);
    }

    static Object[] takeCaches(ThreadLocal<Collection<ThreadLocal<?>>> registry) {
        return ThreadCaches.take(registry);
    }

    static void putCaches(Object[] caches) {
        ThreadCaches.put(caches);
    }

    static void noteLongTurn(long waitedNanos, long heldNanos) {
        LockEvents.note(waitedNanos, heldNanos);
    }
}
