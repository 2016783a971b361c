package dev.tsjni.bridge;

import dev.tsjni.bridge.async.JobThreads;
import dev.tsjni.bridge.background.Background;
import dev.tsjni.bridge.background.Loaders;
import dev.tsjni.bridge.background.Memory;
import dev.tsjni.bridge.threads.Addon;
import java.lang.StackWalker.StackFrame;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;

/** One call of System.loadLibrary: who made it, and with which options. */
record Loading(ClassLoader loader, Options options) {
    private static final String LOADER = "dev.tsjni.Libraries";
    /** The numbers of each class loader's loads, by the name of the library's folder. */
    private static final Map<ClassLoader, Map<String, List<Integer>>> LOADS = new WeakHashMap<>();

    /** The same as in {@link #current}. Node waits for these, so a plain System.loadLibrary spares it StackWalker's start. */
    static Options currentOptions() {
        StackTraceElement[] frames = new Throwable().getStackTrace();
        boolean seenCaller = false;
        for (StackTraceElement frame : frames) {
            if (frame.getClassName().equals(LOADER)) {
                return current().options();
            }
            seenCaller |= frame.getModuleName() == null && !frame.getClassName().startsWith("dev.tsjni.");
        }
        // The JVM may be told to keep only a few frames of a trace, or none.
        return seenCaller ? Options.read(Map.of()) : current().options();
    }

    /** Reads the calling thread's stack. */
    static Loading current() {
        List<StackFrame> frames = new ArrayList<>();
        StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE).forEach(frames::add);
        ClassLoader loader = null;
        Map<String, String> given = Map.of();
        for (StackFrame frame : frames) {
            Class<?> type = frame.getDeclaringClass();
            if (loader == null && type.getName().equals(LOADER)) {
                given = optionsOf(type);
            } else if (loader == null && isApplication(type)) {
                loader = type.getClassLoader();
            }
        }
        return new Loading(loader == null ? ClassLoader.getSystemClassLoader() : loader, Options.read(given));
    }

    private static boolean isApplication(Class<?> type) {
        ClassLoader loader = type.getClassLoader();
        return loader != null
                && loader != ClassLoader.getPlatformClassLoader()
                && loader != Loading.class.getClassLoader()
                && !type.getPackageName().equals("dev.tsjni");
    }

    @SuppressWarnings("unchecked")
    private static Map<String, String> optionsOf(Class<?> libraries) {
        try {
            Method options = libraries.getDeclaredMethod("options");
            options.setAccessible(true);
            return (Map<String, String>) options.invoke(null);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("This copy of dev.tsjni.TsJni is damaged.", e);
        }
    }

    void load(String directory) {
        Background.reserve();
        Loaders.serve(loader);
        String settings = options.apply();
        int load;
        try {
            load = Host.begin(directory, loader, settings);
            Host.finish(load);
        } catch (RuntimeException e) {
            throw (Error) new UnsatisfiedLinkError(directory + " did not load: " + e.getMessage()).initCause(e);
        }
        Addon.reportLongTurns();
        String folder = directory.substring(directory.lastIndexOf('/') + 1);
        synchronized (LOADS) {
            LOADS.putIfAbsent(loader, new HashMap<>());
            LOADS.get(loader).putIfAbsent(folder, new ArrayList<>());
            LOADS.get(loader).get(folder).add(load);
        }
        if (!Loaders.isPermanent(loader)) {
            Memory.whenCollected(loader, () -> Host.unload(load));
        }
    }

    /** False if this class loader has never loaded it. */
    static boolean unload(String name, ClassLoader loader) {
        List<Integer> numbers;
        List<Integer> loads;
        synchronized (LOADS) {
            numbers = LOADS.getOrDefault(loader, Map.of()).get(name + ".tsjni");
            if (numbers == null) {
                return false;
            }
            loads = List.copyOf(numbers);
        }
        // One that fails here, as on an interrupt, stays for the next try.
        loads.forEach(Host::unload);
        synchronized (LOADS) {
            numbers.removeAll(loads);
            if (LOADS.get(loader).values().stream().allMatch(List::isEmpty)) {
                Loaders.retire(loader);
                JobThreads.forgetExecutor(loader);
            }
        }
        return true;
    }
}
