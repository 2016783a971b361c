package dev.tsjni;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.ZipInputStream;

/** A folder that the build stored as resources: an index, and each file under its hash. A nested jar cannot be listed. */
final class PackedFolder {
    /** The formats of an index: one target's files, or the targets that have such an index each. */
    private static final String FILES = "1";

    private static final String TARGETS = "2";
    /** As FILES, but a file may be stored as the one entry of a zip file. */
    private static final String ZIPPED_FILES = "3";

    private final ClassLoader loader;
    private final String prefix;
    /** A hash of the index, and so of all the content. */
    final String key;

    final List<Entry> entries;

    private PackedFolder(ClassLoader loader, String prefix, String key, List<Entry> entries) {
        this.loader = loader;
        this.prefix = prefix;
        this.key = key;
        this.entries = entries;
    }

    static final class Entry {
        final String hash;
        final long size;
        final boolean executable;
        final boolean zipped;
        final String path;

        Entry(String hash, long size, boolean executable, boolean zipped, String path) {
            this.hash = hash;
            this.size = size;
            this.executable = executable;
            this.zipped = zipped;
            this.path = path;
        }

        String resource() {
            return zipped ? hash + "z" : hash;
        }
    }

    /** Null if the loader has no such folder. */
    static PackedFolder find(ClassLoader loader, String name) {
        String prefix = "META-INF/tsjni/" + name + "/";
        return read(loader, prefix, prefix + "index");
    }

    private static PackedFolder read(ClassLoader loader, String prefix, String resource) {
        try (InputStream index = loader.getResourceAsStream(resource)) {
            if (index == null) {
                return null;
            }
            byte[] bytes = index.readAllBytes();
            String[] lines = new String(bytes, StandardCharsets.UTF_8).split("\r?\n");
            if (headingOf(resource, lines)[1].equals(TARGETS)) {
                PackedFolder own = read(loader, prefix, resource + "-" + Platform.current());
                require(own != null, "It names a target that has no index.");
                return own;
            }
            String key = HexFormat.of().formatHex(sha256().digest(bytes), 0, 16);
            return new PackedFolder(loader, prefix, key, entriesOf(lines));
        } catch (IOException | IllegalArgumentException e) {
            throw damaged(resource, "is damaged", e);
        }
    }

    private static String[] headingOf(String resource, String[] lines) {
        String[] head = lines.length == 0 ? lines : lines[0].split(" ");
        require(head.length >= 2 && head[0].equals("tsjni-files"), "It has no heading.");
        if (!List.of(FILES, TARGETS, ZIPPED_FILES).contains(head[1])) {
            throw new UnsatisfiedLinkError(
                    "The resource " + resource + " has format " + head[1] + ", and this loader reads up to "
                            + ZIPPED_FILES + ". Use the tsjni-loader of the tsjni that built it.");
        }
        boolean isWhole = head[1].equals(TARGETS)
                ? head.length == 3
                : head.length == 4 && Integer.parseInt(head[3]) == lines.length - 1;
        require(isWhole, "It lacks lines.");
        if (!List.of(head[2].split(",")).contains(Platform.current())) {
            throw Platform.leftOut("The resource " + resource, head[2]);
        }
        return head;
    }

    private static List<Entry> entriesOf(String[] lines) {
        List<Entry> entries = new ArrayList<>();
        for (int line = 1; line < lines.length; line++) {
            String[] fields = lines[line].split(" ");
            require(fields.length == 4, "A line lacks fields.");
            String path = URLDecoder.decode(fields[3], StandardCharsets.UTF_8);
            require(!path.startsWith("/") && !("/" + path + "/").contains("/../"), "A path leaves the folder.");
            entries.add(new Entry(
                    fields[0], Long.parseLong(fields[1]), fields[2].startsWith("x"), fields[2].endsWith("z"), path));
        }
        return entries;
    }

    private static void require(boolean condition, String problem) {
        if (!condition) {
            throw new IllegalArgumentException(problem);
        }
    }

    static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JRE must have SHA-256.", e);
        }
    }

    InputStream open(Entry entry) {
        InputStream content = loader.getResourceAsStream(prefix + entry.resource());
        if (content == null) {
            throw damaged(entry, "is missing", null);
        }
        if (!entry.zipped) {
            return content;
        }
        ZipInputStream zip = new ZipInputStream(new BufferedInputStream(content, 1 << 16));
        try {
            zip.getNextEntry();
            return zip;
        } catch (IOException e) {
            throw damaged(entry, "cannot be read", e);
        }
    }

    Error damaged(Entry entry, String problem, Exception cause) {
        return damaged(prefix + entry.resource() + ", which holds " + entry.path + ",", problem, cause);
    }

    private static Error damaged(String resource, String problem, Exception cause) {
        String remedy = ". Build the jar again, and let no tool filter or leave out what is in META-INF/tsjni.";
        return (Error) new UnsatisfiedLinkError("The resource " + resource + " " + problem + remedy).initCause(cause);
    }
}
