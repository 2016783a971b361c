package dev.tsjni;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.BiPredicate;

/** Loads each library once per class loader. */
final class Libraries {
    private static final String ALIASES = "tsjni-alias-";
    /** By name, the stubs that a class loader has loaded. Each set is also the lock of its loads. */
    private static final Map<ClassLoader, Map<String, Set<Path>>> LOADED = new WeakHashMap<>();

    private static final Set<Path> PATHS_USED = ConcurrentHashMap.newKeySet();
    /** The JVM takes these for loaded still, also if it was System.loadLibrary that loaded them. */
    private static final Set<String> UNLOADED = ConcurrentHashMap.newKeySet();

    private static final ThreadLocal<Map<String, String>> OPTIONS = new ThreadLocal<>();

    private static final ThreadLocal<Object> MAPPER = new ThreadLocal<>();

    private Libraries() {}

    /** The runtime finds this class on the loading thread's stack, and calls this by reflection. */
    static Map<String, String> options() {
        return OPTIONS.get();
    }

    /** The same for the mapper, which may be null. */
    static Object mapper() {
        return MAPPER.get();
    }

    private static synchronized Set<Path> loadedBy(ClassLoader loader, String name) {
        return LOADED.computeIfAbsent(loader, unknown -> new HashMap<>())
                .computeIfAbsent(name, unknown -> new HashSet<>());
    }

    /** A library's own code may wait for a class whose initialiser loads another, so each has a lock of its own. */
    static void load(LibraryFiles files, Map<String, String> options, Object mapper) {
        Set<Path> loaded = loadedBy(callerLoader(), files.name);
        synchronized (loaded) {
            if (!loaded.add(files.stub())) {
                return;
            }
            OPTIONS.set(Map.copyOf(options));
            MAPPER.set(mapper);
            boolean isFirst = PATHS_USED.add(files.stub());
            try {
                if (files.isAnchored() || !isFirst || UNLOADED.contains(files.name) || !loadInPlace(files)) {
                    loadAlias(files);
                }
            } catch (RuntimeException | Error e) {
                loaded.remove(files.stub());
                if (isFirst) {
                    PATHS_USED.remove(files.stub());
                }
                throw e;
            } finally {
                OPTIONS.remove();
                MAPPER.remove();
            }
        }
    }

    @SuppressWarnings("unchecked")
    static void unload(String name) {
        BiPredicate<String, ClassLoader> runtime = (BiPredicate<String, ClassLoader>) TsJni.request("unload");
        for (ClassLoader loader :
                Arrays.asList(callerLoader(), Thread.currentThread().getContextClassLoader())) {
            Set<Path> loaded = loadedBy(loader, name);
            synchronized (loaded) {
                boolean wasLoaded = true;
                try {
                    wasLoaded = runtime.test(name, loader);
                } finally {
                    // An interrupt ends only the wait for the hooks.
                    if (wasLoaded) {
                        UNLOADED.add(name);
                        loaded.clear();
                        Hooks.uninstall(name, loader);
                    }
                }
                if (wasLoaded) {
                    return;
                }
            }
        }
        throw new IllegalStateException("No library \"" + name + "\" was loaded for this class loader. "
                + "Give the name that it was loaded by, from a class of the application that has loaded it.");
    }

    private static boolean loadInPlace(LibraryFiles files) {
        try {
            loadStub(files);
            return true;
        } catch (UnsatisfiedLinkError e) {
            if (String.valueOf(e.getMessage()).contains("in another classloader")) {
                return false;
            }
            throw e;
        }
    }

    /**
     * The JVM opens a library by its real path, in which others may be able to replace a folder. They cannot put a
     * library at the end of it, because that has a random name inside a private folder, and is used once.
     */
    private static void loadAlias(LibraryFiles files) {
        try {
            Path outer = files.isAnchored() ? files.directory : Files.createTempDirectory(ALIASES);
            Path secret = Files.createTempDirectory(outer, ".alias-");
            try {
                loadStub(files.alias(secret));
            } finally {
                CacheUse.remove(files.isAnchored() ? secret : outer);
                if (!files.isAnchored() && Files.exists(outer)) {
                    removeOldAliases(outer.getParent());
                }
            }
        } catch (IOException e) {
            String remedy = files.isAnchored()
                    ? " needs a writable cache. Set -Dtsjni.cache."
                    : " in a second class loader needs a writable temporary folder. Set -Djava.io.tmpdir.";
            throw (Error) new UnsatisfiedLinkError("Loading " + files.stub() + remedy).initCause(e);
        }
    }

    /** Windows keeps a copy for as long as its process runs, so a later process removes it. */
    private static void removeOldAliases(Path temporary) {
        long before = System.currentTimeMillis() - TimeUnit.HOURS.toMillis(1);
        try (DirectoryStream<Path> folders = Files.newDirectoryStream(temporary, ALIASES + "*")) {
            for (Path folder : folders) {
                if (folder.toFile().lastModified() < before) {
                    CacheUse.remove(folder);
                }
            }
        } catch (IOException | UncheckedIOException e) {
            // One is another user's, or another process is removing it.
        }
    }

    @SuppressWarnings("restricted")
    private static void loadStub(LibraryFiles files) {
        System.load(files.stub().toString());
    }

    static ClassLoader callerLoader() {
        return findCaller().map(Class::getClassLoader).orElse(ClassLoader.getSystemClassLoader());
    }

    static Class<?> caller() {
        return findCaller().orElse(Libraries.class);
    }

    private static Optional<Class<?>> findCaller() {
        ClassLoader platform = ClassLoader.getPlatformClassLoader();
        return StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
                .walk(frames -> frames.<Class<?>>map(StackWalker.StackFrame::getDeclaringClass)
                        .filter(type -> !type.getPackageName().equals("dev.tsjni"))
                        .filter(type -> type.getClassLoader() != null && type.getClassLoader() != platform)
                        .findFirst());
    }
}
