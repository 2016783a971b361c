package dev.tsjni;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashMap;
import java.util.Map;

/** For Linux, and for macOS, which has no {@code /proc}. */
final class UnixFolders implements Folders {
    private static final boolean HAS_PROC = Platform.current().startsWith("linux");
    private static final int OPEN_TO_OTHERS = 0077;
    private static final int WRITABLE_BY_OTHERS = 0022;
    private static final int STICKY = 01000;
    private static final Map<Path, Path> ANCHORS = new HashMap<>();

    @Override
    public String cacheHome() {
        String xdg = System.getenv().getOrDefault("XDG_CACHE_HOME", "");
        String home = System.getenv().getOrDefault("HOME", System.getProperty("user.home", ""));
        return xdg.startsWith("/") ? xdg : home.startsWith("/") ? home + "/.cache" : null;
    }

    @Override
    public boolean isExposed(Path base) throws IOException {
        createPrivately(base);
        for (Path step = base.toRealPath(); step != null; step = step.getParent()) {
            int owner = attribute(step, "uid");
            int mode = attribute(step, "mode");
            if ((owner != user() && owner != 0) || ((mode & WRITABLE_BY_OTHERS) != 0 && (mode & STICKY) == 0)) {
                return true;
            }
        }
        return false;
    }

    @Override
    public Path openPrivate(Path base, String prefix) throws IOException {
        boolean isExposed = isExposed(base);
        Path own = base.toRealPath().resolve(prefix + Integer.toUnsignedString(user()));
        if (ANCHORS.containsKey(own)) {
            return ANCHORS.get(own);
        }
        createPrivately(own);
        requirePrivate(own, own);
        if (!isExposed) {
            return own;
        }
        if (!HAS_PROC) {
            throw new IOException("other users can write to it or above it");
        }
        Path anchor = anchor(own);
        ANCHORS.put(own, anchor);
        return anchor;
    }

    @Override
    public void restrict(Path file, boolean isProgram) throws IOException {
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString(isProgram ? "rwx------" : "rw-------"));
    }

    @Override
    public boolean hasSymbolicLinks() {
        return true;
    }

    @Override
    public void link(Path link, Path target) throws IOException {
        Files.createSymbolicLink(link, target);
    }

    /** In containers that share a cache, other processes have the same id. */
    @Override
    public boolean mayHold(Path file) throws IOException {
        return HAS_PROC
                ? OpenFiles.all().containsValue(OpenFiles.keyOf(file))
                : file.toString().endsWith(Folders.ownEnding());
    }

    @Override
    public boolean isImplied(String entry, boolean isLast) {
        return entry.isEmpty() || (!HAS_PROC && isLast && entry.equals("."));
    }

    /** Opens a folder for good. A path through its descriptor leads to it, whatever is renamed. */
    private static Path anchor(Path own) throws IOException {
        Map<Path, Object> before = OpenFiles.all();
        // With the dot, opening fails where a pipe would make it wait.
        FileChannel folder = FileChannel.open(own.resolve("."));
        try {
            Object key = OpenFiles.keyOf(own);
            for (Map.Entry<Path, Object> open : OpenFiles.all().entrySet()) {
                if (key.equals(open.getValue()) && !key.equals(before.get(open.getKey()))) {
                    requirePrivate(open.getKey().resolve("."), own);
                    OpenFiles.keep(folder);
                    return open.getKey();
                }
            }
            throw new IOException(own + " was replaced while it was opened");
        } catch (IOException e) {
            folder.close();
            throw e;
        }
    }

    private static void requirePrivate(Path folder, Path shown) throws IOException {
        if (attribute(folder, "uid") != user()) {
            throw new IOException(shown + " belongs to another user");
        }
        // A symbolic link fails this too.
        if ((attribute(folder, "mode") & OPEN_TO_OTHERS) != 0) {
            throw new IOException(shown + " is open to other users, so delete it");
        }
    }

    private static int user() throws IOException {
        if (HAS_PROC) {
            return (Integer) Files.getAttribute(Path.of("/proc/self"), "unix:uid");
        }
        Path probe = Files.createTempFile("tsjni-", "");
        try {
            return attribute(probe, "uid");
        } finally {
            Files.delete(probe);
        }
    }

    private static void createPrivately(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(
                    folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
        }
    }

    private static int attribute(Path path, String name) throws IOException {
        return (Integer) Files.getAttribute(path, "unix:" + name, LinkOption.NOFOLLOW_LINKS);
    }
}
