package dev.tsjni;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** The files that this process has open, and those that must stay so for as long as the runtime runs. */
final class OpenFiles {
    private static final List<FileChannel> KEPT = new ArrayList<>();

    private OpenFiles() {}

    /** What tells one file from another, whatever their names. */
    static Object keyOf(Path file) throws IOException {
        return Files.readAttributes(file, BasicFileAttributes.class).fileKey();
    }

    /** The key of each, by a path through its descriptor that serves this process's children too. */
    static Map<Path, Object> all() throws IOException {
        Map<Path, Object> keys = new HashMap<>();
        try (DirectoryStream<Path> descriptors =
                Files.newDirectoryStream(Path.of("/proc/self/fd").toRealPath())) {
            for (Path descriptor : descriptors) {
                try {
                    keys.put(descriptor, keyOf(descriptor));
                } catch (IOException e) {
                    // Another thread has closed it.
                }
            }
        }
        return keys;
    }

    static synchronized void keep(FileChannel file) {
        KEPT.add(file);
    }

    /** The collector would close them with this class's loader. */
    @SuppressWarnings("unchecked")
    static synchronized void handOver() {
        try {
            if (!KEPT.isEmpty()) {
                KEPT.forEach((Consumer<Object>) TsJni.request("keep"));
                KEPT.clear();
            }
        } catch (UnsupportedOperationException e) {
            // An older runtime, so they stay here.
        }
    }
}
