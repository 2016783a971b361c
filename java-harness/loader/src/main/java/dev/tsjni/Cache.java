package dev.tsjni;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds a folder for extracted code, which no other user can change. */
final class Cache {
    /** The loaders of layout 1 do not mark what they use, so nothing can be removed from their folders. */
    private static final int LAYOUT = 2;

    private static final int OPEN_TO_OTHERS = 0077;
    private static final int WRITABLE_BY_OTHERS = 0022;
    private static final int STICKY = 01000;
    private static final Map<Path, Path> ANCHORS = new HashMap<>();

    private Cache() {}

    /** The base folders to try, in order. The first is the one that the `tsjni` command takes. */
    static List<String> bases(Map<String, String> options) {
        String chosen = options.getOrDefault("cache", System.getProperty("tsjni.cache", System.getenv("TSJNI_CACHE")));
        if (chosen != null && !chosen.isEmpty()) {
            return List.of(chosen);
        }
        List<String> bases = new ArrayList<>();
        String xdg = System.getenv().getOrDefault("XDG_CACHE_HOME", "");
        String home = System.getenv().getOrDefault("HOME", System.getProperty("user.home", ""));
        if (xdg.startsWith("/")) {
            bases.add(xdg + "/tsjni");
        } else if (home.startsWith("/")) {
            bases.add(home + "/.cache/tsjni");
        }
        // A service's account often has no home that it can write to.
        bases.add(System.getProperty("java.io.tmpdir"));
        return bases;
    }

    /** Whether another user could put a folder in place of one on the way to this base. It is created if need be. */
    static boolean isExposed(Path base) throws IOException {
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

    /** Creates this user's folder in a base if need be, and gives a path to it that no other user can redirect. */
    static synchronized Path open(Path base) throws IOException {
        boolean isExposed = isExposed(base);
        Path own = base.toRealPath().resolve("tsjni-extracted-" + LAYOUT + "-" + Integer.toUnsignedString(user()));
        if (ANCHORS.containsKey(own)) {
            return ANCHORS.get(own);
        }
        createPrivately(own);
        requirePrivate(own, own);
        if (!isExposed) {
            return own;
        }
        Path anchor = anchor(own);
        ANCHORS.put(own, anchor);
        return anchor;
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
        return (Integer) Files.getAttribute(Path.of("/proc/self"), "unix:uid");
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
