package dev.tsjni;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.TimeUnit;

/** Loads each library once per class loader. */
final class Libraries {
    private static final String ALIASES = "tsjni-alias-";
    private static final Map<ClassLoader, Set<Path>> LOADED = new WeakHashMap<>();
    private static final Set<Path> PATHS_USED = new HashSet<>();
    private static final ThreadLocal<Map<String, String>> OPTIONS = new ThreadLocal<>();

    private Libraries() {}

    /** The runtime finds this class on the loading thread's stack, and calls this by reflection. */
    static Map<String, String> options() {
        return OPTIONS.get();
    }

    static synchronized void load(LibraryFiles files, Map<String, String> options) {
        Set<Path> loaded = LOADED.computeIfAbsent(callerLoader(), loader -> new HashSet<>());
        if (!loaded.add(files.stub())) {
            return;
        }
        OPTIONS.set(Map.copyOf(options));
        try {
            if (files.isAnchored() || PATHS_USED.contains(files.stub()) || !loadInPlace(files)) {
                loadAlias(files);
            }
            PATHS_USED.add(files.stub());
        } catch (RuntimeException | Error e) {
            loaded.remove(files.stub());
            throw e;
        } finally {
            OPTIONS.remove();
        }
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
        ClassLoader platform = ClassLoader.getPlatformClassLoader();
        return StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
                .walk(frames -> frames.map(StackWalker.StackFrame::getDeclaringClass)
                        .filter(type -> !type.getPackageName().equals("dev.tsjni"))
                        .map(Class::getClassLoader)
                        .filter(loader -> loader != null && loader != platform)
                        .findFirst())
                .orElse(ClassLoader.getSystemClassLoader());
    }
}
