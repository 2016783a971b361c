package dev.tsjni;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Finds a folder for extracted code, which no other user can change. */
final class Cache {
    /** The loaders of layout 1 do not mark what they use, so nothing can be removed from their folders. */
    private static final int LAYOUT = 2;

    private Cache() {}

    /** The base folders to try, in order. The first is the one that the `tsjni` command takes. */
    static List<String> bases(Map<String, String> options) {
        String chosen = options.getOrDefault("cache", System.getProperty("tsjni.cache", System.getenv("TSJNI_CACHE")));
        if (chosen != null && !chosen.isEmpty()) {
            return List.of(chosen);
        }
        List<String> bases = new ArrayList<>();
        String home = Folders.HERE.cacheHome();
        if (home != null) {
            bases.add(home + File.separator + "tsjni");
        }
        // A service's account often has no home that it can write to.
        bases.add(System.getProperty("java.io.tmpdir"));
        return bases;
    }

    static synchronized Path open(Path base) throws IOException {
        return Folders.HERE.openPrivate(base, "tsjni-extracted-" + LAYOUT + "-");
    }
}
