package dev.tsjni.bridge.async;

import dev.tsjni.bridge.background.Background;
import dev.tsjni.bridge.background.Insist;
import java.util.concurrent.CompletableFuture;

/** One call from TypeScript to a suspending function. It completes if that suspends, and is resumed. */
final class SuspendedCall extends CompletableFuture<Object> {
    private final Coroutines kotlin;
    private final Object context;

    /** {@code owner} declares the function. */
    SuspendedCall(Class<?> owner) {
        kotlin = Coroutines.beside(owner);
        context = kotlin.newContext();
    }

    Object continuation() {
        return kotlin.continuationOf(context, (value, failure) -> {
            if (failure == null) {
                complete(value);
            } else {
                completeExceptionally(failure);
            }
        });
    }

    boolean isSuspendedBy(Object returned) {
        return returned == kotlin.suspended;
    }

    /** The coroutine's own clean-up may run in this, and must not under the lock. */
    void abandon() {
        cancel(false);
        Insist.on((call, none) -> Background.run(() -> call.kotlin.cancel(call.context)), this, null);
    }
}
