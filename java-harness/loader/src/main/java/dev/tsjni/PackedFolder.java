package dev.tsjni;

import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/**
 * A folder that the build stored as resources: an index, and each file under its hash. A nested jar cannot be listed.
 *
 * @param key a hash of the index, and so of all the content
 */
record PackedFolder(ClassLoader loader, String prefix, String key, List<PackedFolder.Entry> entries) {
    private static final String FORMAT = "1";

    record Entry(String hash, long size, boolean executable, String path) {}

    /** Null if the loader has no such folder. */
    static PackedFolder find(ClassLoader loader, String name) {
        String prefix = "META-INF/tsjni/" + name + "/";
        try (InputStream index = loader.getResourceAsStream(prefix + "index")) {
            if (index == null) {
                return null;
            }
            byte[] bytes = index.readAllBytes();
            List<Entry> entries = parse(prefix + "index", new String(bytes, StandardCharsets.UTF_8).split("\r?\n"));
            return new PackedFolder(loader, prefix, HexFormat.of().formatHex(sha256().digest(bytes), 0, 16), entries);
        } catch (IOException | IllegalArgumentException e) {
            throw damaged(prefix + "index", "is damaged", e);
        }
    }

    private static List<Entry> parse(String resource, String[] lines) {
        String[] head = lines.length == 0 ? lines : lines[0].split(" ");
        require(head.length >= 2 && head[0].equals("tsjni-files"), "It has no heading.");
        if (!head[1].equals(FORMAT)) {
            throw new UnsatisfiedLinkError("The resource " + resource + " has format " + head[1]
                    + ", and this loader reads " + FORMAT + ". Use the tsjni-loader of the tsjni that built it.");
        }
        require(head.length == 4 && Integer.parseInt(head[3]) == lines.length - 1, "It lacks lines.");
        requirePlatform(resource, head[2]);
        List<Entry> entries = new ArrayList<>();
        for (int line = 1; line < lines.length; line++) {
            String[] fields = lines[line].split(" ");
            require(fields.length == 4, "A line lacks fields.");
            String path = URLDecoder.decode(fields[3], StandardCharsets.UTF_8);
            require(!path.startsWith("/") && !("/" + path + "/").contains("/../"), "A path leaves the folder.");
            entries.add(new Entry(fields[0], Long.parseLong(fields[1]), fields[2].equals("x"), path));
        }
        return entries;
    }

    private static void require(boolean condition, String problem) {
        if (!condition) {
            throw new IllegalArgumentException(problem);
        }
    }

    /** The build names platforms as Node does. */
    private static void requirePlatform(String resource, String built) {
        String system = System.getProperty("os.name");
        String cpu = System.getProperty("os.arch");
        if (!built.equalsIgnoreCase(system + "-" + cpu.replace("amd64", "x64").replace("aarch64", "arm64"))) {
            throw new UnsatisfiedLinkError("The resource " + resource + " was built for " + built + ", and this is "
                    + system + " on " + cpu + ". Run it on the system and CPU that it was built for.");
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
        InputStream content = loader.getResourceAsStream(prefix + entry.hash());
        if (content == null) {
            throw damaged(entry, "is missing", null);
        }
        return content;
    }

    Error damaged(Entry entry, String problem, Exception cause) {
        return damaged(prefix + entry.hash() + ", which holds " + entry.path() + ",", problem, cause);
    }

    private static Error damaged(String resource, String problem, Exception cause) {
        String remedy = ". Build the jar again, and let no tool filter or leave out what is in META-INF/tsjni.";
        return (Error) new UnsatisfiedLinkError("The resource " + resource + " " + problem + remedy).initCause(cause);
    }
}
