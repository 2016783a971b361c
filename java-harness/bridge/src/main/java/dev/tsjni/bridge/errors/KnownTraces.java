package dev.tsjni.bridge.errors;

import dev.tsjni.bridge.jdk.Privates;
import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;

/**
 * The frames of the stacks that have thrown lately. The JVM notes a stack as numbers and classes, and to look up their
 * names takes twice as long as that. The same few places tend to fail again.
 */
final class KnownTraces {
    private static final int MOST = 64;

    /** Weak, since a stack has classes, whose loader must stay free to go. */
    private static final AtomicReferenceArray<WeakReference<Known>> KNOWN = new AtomicReferenceArray<>(MOST);

    private record Known(Object[] backtrace, StackTraceElement[] frames) {}

    private KnownTraces() {}

    /** What {@code lookUp} gives for this stack. The exception's trace must be as the JVM has filled it in. */
    static StackTraceElement[] framesOf(Throwable fresh, Function<Throwable, StackTraceElement[]> lookUp) {
        if (!(Privates.backtraceOf(fresh) instanceof Object[] backtrace)) {
            return lookUp.apply(fresh);
        }
        int place = Math.floorMod(Arrays.deepHashCode(backtrace), MOST);
        WeakReference<Known> latest = KNOWN.get(place);
        Known known = latest == null ? null : latest.get();
        if (known == null || !Arrays.deepEquals(known.backtrace, backtrace)) {
            known = new Known(backtrace, lookUp.apply(fresh));
            KNOWN.set(place, new WeakReference<>(known));
        }
        return known.frames;
    }
}
