package dev.tsjni.project;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;

/**
 * A project's npm packages, and the tool that installs them.
 *
 * @param root the folder of the lock file, which in a workspace is above the project's
 */
record Installation(Path directory, Path root, Installation.Manager manager) {
    /** {@code receipts} are what it writes into node_modules at each install, also one that the plugin did not start. */
    record Manager(String lockFile, List<String> command, List<String> receipts) {}

    // tsjni is a development dependency, which NODE_ENV=production would leave out.
    private static final List<String> NPM = List.of("npm", "install", "--include=dev", "--no-audit", "--no-fund");
    private static final Manager DEFAULT = new Manager("package-lock.json", NPM, List.of(".package-lock.json"));
    private static final List<Manager> MANAGERS = List.of(
            new Manager("pnpm-lock.yaml", List.of("pnpm", "install", "--prod=false"), List.of(".pnpm/lock.yaml")),
            new Manager("npm-shrinkwrap.json", NPM, DEFAULT.receipts()),
            DEFAULT,
            new Manager("yarn.lock", List.of("yarn", "install"), List.of(".yarn-integrity", ".yarn-state.yml")),
            new Manager("bun.lock", List.of("bun", "install"), List.of()));

    static Installation of(Path directory) {
        return NodeProject.upward(directory)
                .flatMap(folder -> MANAGERS.stream()
                        .filter(manager -> Files.exists(folder.resolve(manager.lockFile())))
                        .map(manager -> new Installation(directory, folder, manager)))
                .findFirst()
                .orElse(new Installation(directory, directory, DEFAULT));
    }

    List<String> command() {
        return manager.command();
    }

    boolean isCurrent() throws IOException {
        return Files.exists(stamp())
                && Files.readString(stamp(), StandardCharsets.ISO_8859_1).equals(digest());
    }

    void markCurrent() throws IOException {
        Files.createDirectories(stamp().getParent());
        Files.writeString(stamp(), digest());
    }

    /** It is among the packages, so that it goes when they do. */
    private Path stamp() {
        return root.resolve("node_modules/.cache/tsjni")
                .resolve(root.relativize(directory))
                .resolve("installed-1");
    }

    String digest() throws IOException {
        MessageDigest digest;
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every JRE must have SHA-256.", e);
        }
        add(digest, directory.resolve("package.json"));
        add(digest, root.resolve(manager.lockFile()));
        for (String receipt : manager.receipts()) {
            add(digest, root.resolve("node_modules").resolve(receipt));
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    private static void add(MessageDigest digest, Path file) throws IOException {
        digest.update(Files.exists(file) ? Files.readAllBytes(file) : new byte[0]);
        digest.update((byte) 0);
    }
}
