package dev.tsjni;

import dev.tsjni.PackedFolder.Entry;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.security.MessageDigest;
import java.util.HexFormat;

/**
 * Makes a folder of the cache match a packed one. A file gets its name only when it is whole and verified, so the first
 * extraction, the start after a kill and a repair are all the same work.
 */
final class Extraction {
    /** Any write changes a file's time, so a later start need not hash a file that still has this one. */
    private static final FileTime VERIFIED = FileTime.fromMillis(1_577_836_800_000L);

    private static final String PARTIAL = ".partial-";

    private final PackedFolder packed;
    private final Path folder;

    Extraction(PackedFolder packed, Path folder) {
        this.packed = packed;
        this.folder = folder;
    }

    void complete() throws IOException {
        for (Entry entry : packed.entries) {
            if (!isIntact(entry)) {
                extractUnderLock();
                return;
            }
        }
    }

    private boolean isIntact(Entry entry) {
        try {
            Path file = folder.resolve(entry.path);
            BasicFileAttributes found = Files.readAttributes(file, BasicFileAttributes.class);
            return found.size() == entry.size
                    && found.lastModifiedTime().equals(VERIFIED)
                    && (!entry.executable || Files.isExecutable(file));
        } catch (IOException e) {
            return false;
        }
    }

    private void extractUnderLock() throws IOException {
        Files.createDirectories(folder);
        FolderLock.holding(folder, () -> {
            removeAbandoned();
            for (Entry entry : packed.entries) {
                if (!isIntact(entry)) {
                    extract(entry);
                }
            }
        });
    }

    private void removeAbandoned() throws IOException {
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, PARTIAL + "*")) {
            for (Path file : files) {
                file.toFile().delete();
            }
        }
    }

    private void extract(Entry entry) throws IOException {
        Path partial = Files.createTempFile(folder, PARTIAL, "");
        try {
            try (InputStream in = packed.open(entry);
                    FileOutputStream out = new FileOutputStream(partial.toFile())) {
                copyVerified(entry, in, out);
                // Otherwise a power cut could leave the right size and time on the wrong content.
                out.getFD().sync();
            }
            Folders.HERE.restrict(partial, entry.executable);
            Files.setLastModifiedTime(partial, VERIFIED);
            Path target = folder.resolve(entry.path);
            Files.createDirectories(target.getParent());
            replace(target, partial);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    /** Windows replaces no file that a process runs, but does rename it. */
    private static void replace(Path target, Path partial) throws IOException {
        try {
            Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (FileSystemException e) {
            if (!Files.isRegularFile(target)) {
                throw e;
            }
            if (Files.mismatch(partial, target) < 0) {
                target.toFile().setLastModified(VERIFIED.toMillis());
                return;
            }
            Files.move(target, Path.of(partial + "-replaced"), StandardCopyOption.ATOMIC_MOVE);
            Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
        }
    }

    private void copyVerified(Entry entry, InputStream in, OutputStream out) throws IOException {
        MessageDigest digest = PackedFolder.sha256();
        byte[] buffer = new byte[1 << 16];
        long size = 0;
        for (int count; (count = read(entry, in, buffer)) > 0; size += count) {
            digest.update(buffer, 0, count);
            out.write(buffer, 0, count);
        }
        if (size != entry.size) {
            throw packed.damaged(entry, "has " + size + " bytes, but was built with " + entry.size, null);
        }
        if (!HexFormat.of().formatHex(digest.digest()).equals(entry.hash)) {
            throw packed.damaged(entry, "has changed since the build", null);
        }
    }

    /** A failure to read is the jar's fault, and another cache would not help. */
    private int read(Entry entry, InputStream in, byte[] buffer) {
        try {
            return in.readNBytes(buffer, 0, buffer.length);
        } catch (IOException e) {
            throw packed.damaged(entry, "cannot be read", e);
        }
    }
}
