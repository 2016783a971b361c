package dev.tsjni;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** A library among a class loader's resources, and the runtime that it finds there. */
final class PackedLibrary {
    private final String name;
    private final PackedFolder library;
    private final PackedFolder runtime;

    private PackedLibrary(String name, PackedFolder library, PackedFolder runtime) {
        this.name = name;
        this.library = library;
        this.runtime = runtime;
    }

    /** Null if the loader has no such library. */
    static PackedLibrary find(String name, ClassLoader loader) {
        PackedFolder library = PackedFolder.find(loader, "lib" + name);
        if (library == null) {
            return null;
        }
        PackedFolder runtime = PackedFolder.find(loader, "runtime");
        if (runtime == null) {
            throw new UnsatisfiedLinkError("The library " + name + " is on the class path, but its engine is missing."
                    + " Add the jar that `tsjni build --runtime-jar` wrote.");
        }
        return new PackedLibrary(name, library, runtime);
    }

    LibraryFiles extract(Map<String, String> options) {
        StringBuilder message = new StringBuilder("There is no usable cache to extract the library " + name + " to.");
        Exception cause = null;
        List<String> bases = new ArrayList<>(Cache.bases(options));
        int count = bases.size();
        for (int i = 0; i < bases.size(); i++) {
            String base = bases.get(i);
            try {
                Path path = Path.of(base).toAbsolutePath();
                if (i < count && Folders.HERE.isExposed(path)) {
                    // It is tried again after the others.
                    bases.add(base);
                    continue;
                }
                return extractTo(Cache.open(path));
            } catch (IOException | InvalidPathException e) {
                // The message of a subclass is often only a path.
                Object reason = e.getClass() == IOException.class ? e.getMessage() : e;
                message.append("\n  ").append(base).append(": ").append(reason);
                cause = e;
            }
        }
        if (cause instanceof InvalidPathException) {
            message.append("\n  Java needs a UTF-8 locale for such a path. Set LC_ALL=C.UTF-8.");
        }
        message.append(
                "\n  Set -Dtsjni.cache or TSJNI_CACHE to a folder that this user can write to and run programs from.");
        throw (Error) new UnsatisfiedLinkError(message.toString()).initCause(cause);
    }

    private LibraryFiles extractTo(Path cache) throws IOException {
        String runtimeName = "runtime-" + runtime.key;
        LibraryFiles files = new LibraryFiles(cache.resolve("library-" + library.key + "-" + runtime.key), name);
        CacheUse.claim(cache, files.directory.getFileName().toString(), runtimeName);
        new Extraction(library, files.directory).complete();
        if (!Files.isExecutable(files.stub())) {
            throw new IOException("its file system is mounted noexec, and the engine must be run from it");
        }
        if (files.isAnchored() && !files.stubKnowsAnchors()) {
            throw new IOException("other users can write to it or above it, which needs a newer build of the library");
        }
        new Extraction(runtime, cache.resolve(runtimeName)).complete();
        // The stub looks for the runtime beside itself, and all libraries share one copy.
        Path link = files.directory.resolve("tsjni-runtime");
        try {
            if (!Files.exists(link)) {
                Folders.HERE.link(link, Path.of("..", runtimeName));
            }
        } catch (FileAlreadyExistsException e) {
            // Another start has just made it.
        }
        return files;
    }
}
