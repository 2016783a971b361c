package dev.tsjni.bridge;

import dev.tsjni.bridge.async.JobThreads;
import dev.tsjni.bridge.background.Background;
import dev.tsjni.bridge.background.Loaders;
import dev.tsjni.bridge.background.Memory;
import dev.tsjni.bridge.threads.Addon;
import dev.tsjni.bridge.values.mapped.Mapper;
import java.lang.StackWalker.StackFrame;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;

/** One call of System.loadLibrary: who made it, with which options, and with which mapper or null. */
record Loading(ClassLoader loader, Options options, Class<?> caller, Object mapper) {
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
        Class<?> caller = null;
        Map<String, String> given = Map.of();
        Object mapper = null;
        for (StackFrame frame : frames) {
            Class<?> type = frame.getDeclaringClass();
            if (caller == null && type.getName().equals(LOADER)) {
                given = ask(type, "options");
                mapper = ask(type, "mapper");
            } else if (caller == null && isApplication(type)) {
                caller = type;
            }
        }
        ClassLoader loader = caller == null ? ClassLoader.getSystemClassLoader() : caller.getClassLoader();
        return new Loading(loader, Options.read(given), caller == null ? Loading.class : caller, mapper);
    }

    private static boolean isApplication(Class<?> type) {
        ClassLoader loader = type.getClassLoader();
        return loader != null
                && loader != ClassLoader.getPlatformClassLoader()
                && loader != Loading.class.getClassLoader()
                && !type.getPackageName().equals("dev.tsjni");
    }

    /** Null if the loader is of a release that has no such method. */
    @SuppressWarnings("unchecked")
    private static <T> T ask(Class<?> libraries, String name) {
        try {
            Method method = libraries.getDeclaredMethod(name);
            method.setAccessible(true);
            return (T) method.invoke(null);
        } catch (NoSuchMethodException e) {
            return null;
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("This copy of dev.tsjni.TsJni is damaged.", e);
        }
    }

    void load(String directory) {
        Background.reserve();
        Loaders.serve(loader);
        String folder = directory.substring(directory.lastIndexOf('/') + 1);
        String name = folder.substring(0, Math.max(0, folder.lastIndexOf('.')));
        boolean takesMapper = mapper != null && !isLoaded(folder);
        String settings = options.apply(takesMapper ? Mapper.give(loader, caller, name, mapper) : 0);
        int load;
        try {
            load = Host.begin(directory, loader, settings);
            Host.finish(load);
        } catch (RuntimeException e) {
            if (takesMapper) {
                Mapper.forget(loader, name);
            }
            throw (Error) new UnsatisfiedLinkError(directory + " did not load: " + e.getMessage()).initCause(e);
        }
        Addon.reportLongTurns();
        synchronized (LOADS) {
            LOADS.putIfAbsent(loader, new HashMap<>());
            LOADS.get(loader).putIfAbsent(folder, new ArrayList<>());
            LOADS.get(loader).get(folder).add(load);
        }
        if (!Loaders.isPermanent(loader)) {
            Memory.whenCollected(loader, () -> Host.unload(load));
        }
    }

    private boolean isLoaded(String folder) {
        synchronized (LOADS) {
            return !LOADS.getOrDefault(loader, Map.of())
                    .getOrDefault(folder, List.of())
                    .isEmpty();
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
        Mapper.forget(loader, name);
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
