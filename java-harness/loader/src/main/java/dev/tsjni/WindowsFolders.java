package dev.tsjni;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclEntryFlag;
import java.nio.file.attribute.AclEntryPermission;
import java.nio.file.attribute.AclEntryType;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.UserPrincipal;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** For Windows, which has access lists in place of modes, and lets few users make symbolic links. */
final class WindowsFolders implements Folders {
    /** The system and the administrators. Their names depend on the language, but a principal hashes as its id does. */
    private static final Set<Integer> TRUSTED = Set.of("S-1-5-18".hashCode(), "S-1-5-32-544".hashCode());

    private static final Set<AclEntryPermission> CHANGES = EnumSet.of(
            AclEntryPermission.WRITE_DATA,
            AclEntryPermission.APPEND_DATA,
            AclEntryPermission.DELETE_CHILD,
            AclEntryPermission.DELETE,
            AclEntryPermission.WRITE_ACL,
            AclEntryPermission.WRITE_OWNER);

    private final Set<Path> pinned = new HashSet<>();

    @Override
    public String cacheHome() {
        String local = System.getenv().getOrDefault("LOCALAPPDATA", "");
        return new File(local).isAbsolute() ? local : null;
    }

    /** No base is, since the folder is pinned. */
    @Override
    public boolean isExposed(Path base) {
        return false;
    }

    @Override
    public Path openPrivate(Path base, String prefix) throws IOException {
        UserPrincipal user = user();
        Path own = Files.createDirectories(base).toRealPath().resolve(prefix + Integer.toHexString(user.hashCode()));
        if (pinned.contains(own)) {
            return own;
        }
        if (!Files.exists(own, LinkOption.NOFOLLOW_LINKS)) {
            create(own, user);
        }
        // Windows renames no folder above a file that was opened this way. So what is checked next stays what is used.
        File pin = own.resolve(".pin").toFile();
        RandomAccessFile held = new RandomAccessFile(pin, pin.exists() ? "r" : "rw");
        try {
            requirePrivate(own, user);
        } catch (IOException e) {
            held.close();
            throw e;
        }
        OpenFiles.keep(held.getChannel());
        pinned.add(own);
        return own;
    }

    /** Who owns what this process makes. For an administrator, that is the group. */
    private static UserPrincipal user() throws IOException {
        // A random name would seed SecureRandom, for which the JDK asks every network adapter.
        String name = "tsjni-" + System.nanoTime() + Folders.ownEnding();
        Path probe = Files.createFile(Path.of(System.getProperty("java.io.tmpdir"), name));
        try {
            return Files.getOwner(probe);
        } finally {
            Files.delete(probe);
        }
    }

    private static void create(Path folder, UserPrincipal user) throws IOException {
        List<AclEntry> access = List.of(AclEntry.newBuilder()
                .setType(AclEntryType.ALLOW)
                .setPrincipal(user)
                .setPermissions(EnumSet.allOf(AclEntryPermission.class))
                .setFlags(AclEntryFlag.FILE_INHERIT, AclEntryFlag.DIRECTORY_INHERIT)
                .build());
        try {
            Files.createDirectory(folder, new FileAttribute<List<AclEntry>>() {
                @Override
                public String name() {
                    return "acl:acl";
                }

                @Override
                public List<AclEntry> value() {
                    return access;
                }
            });
            // This also drops what it may have inherited.
            accessOf(folder).setAcl(access);
        } catch (FileAlreadyExistsException e) {
            // Another start has just made it.
        }
    }

    private static void requirePrivate(Path folder, UserPrincipal user) throws IOException {
        AclFileAttributeView access = accessOf(folder);
        if (!folder.toRealPath().equals(folder) || !access.getOwner().equals(user)) {
            throw new IOException(folder + " belongs to another user");
        }
        List<AclEntry> entries = access.getAcl();
        for (AclEntry entry : entries) {
            boolean isOther = !entry.principal().equals(user)
                    && !TRUSTED.contains(entry.principal().hashCode());
            if (isOther && entry.type() == AclEntryType.ALLOW && !Collections.disjoint(entry.permissions(), CHANGES)) {
                throw new IOException(
                        folder + " is open to " + entry.principal().getName() + ", so delete it");
            }
        }
        if (entries.isEmpty()) {
            throw new IOException(folder + " is open to all, or on a drive that keeps no access rights");
        }
    }

    private static AclFileAttributeView accessOf(Path folder) {
        return Files.getFileAttributeView(folder, AclFileAttributeView.class, LinkOption.NOFOLLOW_LINKS);
    }

    /** It has inherited the folder's list. */
    @Override
    public void restrict(Path file, boolean isProgram) {}

    @Override
    public boolean hasSymbolicLinks() {
        return false;
    }

    /** windows/loading.cc reads this file. It appears whole. */
    @Override
    public void link(Path link, Path target) throws IOException {
        Path partial = Files.writeString(Files.createTempFile(link.getParent(), ".link-", ""), target.toString());
        try {
            Files.move(partial, link);
        } finally {
            Files.deleteIfExists(partial);
        }
    }

    @Override
    public boolean mayHold(Path file) {
        return file.toString().endsWith(Folders.ownEnding());
    }

    @Override
    public boolean isImplied(String entry, boolean isLast) {
        return entry.isEmpty() || (isLast && entry.equals("."));
    }
}
