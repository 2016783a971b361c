package dev.tsjni;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * Removes the entries of a cache that nobody uses. A JVM marks its own with a file that names them, and keeps that
 * locked until it ends. That holds across containers, where a process id would not.
 */
final class CacheUse {
    private static final long UNUSED_MILLIS = TimeUnit.DAYS.toMillis(7);
    private static final String MARK = ".used+";
    private static final Set<Path> CLAIMED = new HashSet<>();

    private CacheUse() {}

    /** Marks these entries, which need not exist yet, and sweeps the others. */
    static synchronized void claim(Path cache, String library, String runtime) {
        if (!CLAIMED.add(cache.resolve(library))) {
            return;
        }
        try {
            FolderLock.holding(cache, () -> {
                Set<String> used = new HashSet<>(List.of(library, runtime));
                used.addAll(usedByOthers(cache));
                Path mark =
                        cache.resolve(MARK + library + "+" + runtime + "+" + System.nanoTime() + Folders.ownEnding());
                FileChannel held = FileChannel.open(mark, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
                OpenFiles.keep(held);
                held.lock();
                sweep(cache, used);
            });
        } catch (IOException e) {
            // A cache that was filled when the image was built may be read-only, and then nothing removes from it.
        }
    }

    private static Set<String> usedByOthers(Path cache) throws IOException {
        Set<String> used = new HashSet<>();
        for (String name : namesIn(cache)) {
            if (!name.startsWith(MARK)) {
                continue;
            }
            Path mark = cache.resolve(name);
            // Closing any descriptor of a file would give up this process's lock on it.
            if (Folders.HERE.mayHold(mark) || isLocked(mark)) {
                used.addAll(List.of(name.split("\\+")));
            } else {
                Files.delete(mark);
            }
        }
        return used;
    }

    private static boolean isLocked(Path mark) throws IOException {
        try (FileChannel channel = FileChannel.open(mark, StandardOpenOption.WRITE)) {
            return channel.tryLock() == null;
        }
    }

    /** What a kill leaves of an entry is safe, since each start checks every file of its own. */
    private static void sweep(Path cache, Set<String> used) throws IOException {
        long now = System.currentTimeMillis();
        for (String name : namesIn(cache)) {
            File entry = cache.resolve(name).toFile();
            if (used.contains(name)) {
                entry.setLastModified(now);
            } else if (!name.startsWith(".") && now - entry.lastModified() > UNUSED_MILLIS) {
                remove(entry.toPath());
            }
        }
    }

    /** As much as can be. Windows keeps a library that a process runs. */
    static void remove(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
        }
    }

    private static String[] namesIn(Path folder) throws IOException {
        String[] names = folder.toFile().list();
        if (names == null) {
            throw new IOException(folder + " cannot be listed");
        }
        return names;
    }
}
