package endings;

import java.lang.reflect.Field;
import java.util.ArrayDeque;

/**
 * JDK 17 keeps one stack of the libraries that are being loaded, which FindClass reads without its lock. Here, all who
 * lack the lock see that stack as it is in the middle of another thread's push.
 */
public final class BesideALoad {
    private BesideALoad() {}

    private static Field fieldOf(String name) throws ReflectiveOperationException {
        Field field = Class.forName("jdk.internal.loader.NativeLibraries").getDeclaredField(name);
        field.setAccessible(true);
        return field;
    }

    @SuppressWarnings({"restricted", "serial"})
    public static void main(String[] arguments) throws ReflectiveOperationException {
        if (Runtime.version().feature() == 17) {
            Object lock = fieldOf("loadedLibraryNames").get(null);
            fieldOf("nativeLibraryContext").set(null, new ArrayDeque<Object>() {
                @Override
                public boolean isEmpty() {
                    return Thread.holdsLock(lock) && super.isEmpty();
                }
            });
        }
        System.loadLibrary("endings");
        System.out.println(Steps.run("signalAfterAwait"));
    }
}
