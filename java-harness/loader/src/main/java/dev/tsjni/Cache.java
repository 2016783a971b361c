package dev.tsjni;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Finds a folder for extracted code, which no other user can change. */
final class Cache {
    private static final int LAYOUT = 1;
    private static final int OPEN_TO_OTHERS = 0077;
    private static final int WRITABLE_BY_OTHERS = 0022;
    private static final int STICKY = 01000;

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

    /** Creates this user's folder in a base if need be, and gives its real path. */
    static Path open(Path base) throws IOException {
        int user = (Integer) Files.getAttribute(Path.of("/proc/self"), "unix:uid");
        createPrivately(base);
        Path real = base.toRealPath();
        // Whoever can rename a folder on the way can put another in its place.
        for (Path step = real; step != null; step = step.getParent()) {
            int owner = attribute(step, "uid");
            int mode = attribute(step, "mode");
            if (owner != user && owner != 0) {
                throw new IOException(step + " belongs to another user");
            }
            if ((mode & WRITABLE_BY_OTHERS) != 0 && (mode & STICKY) == 0) {
                throw new IOException("other users can write to " + step);
            }
        }
        Path own = real.resolve("tsjni-extracted-" + LAYOUT + "-" + Integer.toUnsignedString(user));
        createPrivately(own);
        if (attribute(own, "uid") != user) {
            throw new IOException(own + " belongs to another user");
        }
        // A symbolic link fails this too.
        if ((attribute(own, "mode") & OPEN_TO_OTHERS) != 0) {
            throw new IOException(own + " is open to other users, so delete it");
        }
        return own;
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
