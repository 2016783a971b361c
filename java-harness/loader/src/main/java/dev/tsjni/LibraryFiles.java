package dev.tsjni;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The files of a built library. */
final class LibraryFiles {
    /** A link beside a stub, to the folder that the stub takes for its own. stub.cc has the same name. */
    private static final String ANCHOR = "tsjni-anchor";

    final Path directory;
    final String name;

    LibraryFiles(Path directory, String name) {
        this.directory = directory;
        this.name = name;
    }

    /** A folder comes before the resources, so that a new build can stand in for a packaged one. */
    static LibraryFiles find(String name, Path directory, Map<String, String> options) {
        if (name.isEmpty() || name.contains("/") || name.contains(File.separator)) {
            throw new UnsatisfiedLinkError("\"" + name
                    + "\" is no library name. Give the --name of `tsjni build`, and the folder to directory().");
        }
        List<Path> places = directory != null ? List.of(directory) : libraryPath();
        LibraryFiles loneStub = null;
        // An output for several targets has a folder for each.
        for (Path place : places.stream()
                .flatMap(each -> Stream.of(each.resolve(Platform.current()), each))
                .toList()) {
            LibraryFiles files = new LibraryFiles(place.toAbsolutePath(), name);
            if (Files.isRegularFile(files.stub())) {
                if (Files.isDirectory(place.resolve(name + ".tsjni"))) {
                    Platform.requireRunnable(files.stub());
                    return files;
                }
                // It may be a system library of the same name.
                loneStub = loneStub == null ? files : loneStub;
            }
        }
        PackedLibrary packed = directory != null ? null : PackedLibrary.find(name, Libraries.callerLoader());
        if (packed != null) {
            return packed.extract(options);
        }
        for (Path place : places) {
            Platform.requireNoOtherSystem(place, name);
        }
        if (loneStub != null) {
            return loneStub;
        }
        throw new UnsatisfiedLinkError("There is no " + System.mapLibraryName(name) + " in " + places
                + ". Build it with `tsjni build --name " + name
                + "`, and name the output folder in -Djava.library.path or TsJni.builder().directory()."
                + (directory != null ? "" : " Or put it on the class path, with --jar or --resources."));
    }

    /** No code is loaded from the working directory unasked. */
    private static List<Path> libraryPath() {
        String[] entries = System.getProperty("java.library.path", "").split(File.pathSeparator);
        List<Path> folders = new ArrayList<>();
        for (int i = 0; i < entries.length; i++) {
            try {
                if (!Folders.HERE.isImplied(entries[i], i > 0 && i == entries.length - 1)) {
                    folders.add(Path.of(entries[i]));
                }
            } catch (InvalidPathException e) {
                // On Windows this is the PATH, which may hold anything.
            }
        }
        return folders;
    }

    Path stub() {
        return directory.resolve(System.mapLibraryName(name));
    }

    /** Whether its path goes through a descriptor, since other users could redirect its real path. */
    boolean isAnchored() {
        return directory.startsWith("/proc");
    }

    boolean stubKnowsAnchors() throws IOException {
        return new String(Files.readAllBytes(stub()), StandardCharsets.ISO_8859_1).contains(ANCHOR);
    }

    /** The same library under another path. The JVM loads each path once, and for one class loader. */
    LibraryFiles alias(Path emptyDirectory) throws IOException {
        LibraryFiles alias = new LibraryFiles(emptyDirectory, name);
        Files.copy(stub(), alias.stub());
        if (isAnchored() || !Folders.HERE.hasSymbolicLinks()) {
            Folders.HERE.link(emptyDirectory.resolve(ANCHOR), directory);
            return alias;
        }
        for (String folder : List.of(name + ".tsjni", "tsjni-runtime")) {
            Folders.HERE.link(emptyDirectory.resolve(folder), directory.resolve(folder));
        }
        return alias;
    }
}
