package dev.tsjni;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The system and the CPU, named as Node and {@code tsjni build --target} name them. */
final class Platform {
    private static final List<String> TARGETS = List.of("linux-x64", "linux-arm64", "win32-x64", "darwin-arm64");

    private Platform() {}

    static String current() {
        String cpu = System.getProperty("os.arch")
                .replace("amd64", "x64")
                .replace("x86_64", "x64")
                .replace("aarch64", "arm64");
        String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
        return (system.startsWith("windows") ? "win32" : system.startsWith("mac") ? "darwin" : system) + "-" + cpu;
    }

    /** Throws if the stub is for another platform, of which the JVM would only say that it cannot open the file. */
    static void requireRunnable(Path stub) {
        byte[] head;
        try (InputStream in = Files.newInputStream(stub)) {
            head = in.readNBytes(20);
        } catch (IOException e) {
            // Loading it will say why.
            return;
        }
        int machine = head.length == 20 && head[0] == 0x7f ? head[18] & 0xff : 0;
        String bySystem = stub.toString().endsWith(".dll")
                ? "win32-x64"
                : stub.toString().endsWith(".dylib") ? "darwin-arm64" : current();
        String built = machine == 62 ? "linux-x64" : machine == 183 ? "linux-arm64" : bySystem;
        if (!built.equals(current())) {
            throw leftOut(stub.toString(), built);
        }
    }

    /** Throws if the folder has this library, but only for another system. */
    static void requireNoOtherSystem(Path folder, String name) {
        for (String file : List.of("lib" + name + ".so", name + ".dll", "lib" + name + ".dylib")) {
            boolean isBuilt = Stream.concat(Stream.of(""), TARGETS.stream())
                    .anyMatch(target -> Files.isDirectory(folder.resolve(target).resolve(name + ".tsjni")));
            if (isBuilt && Files.isRegularFile(folder.resolve(file))) {
                requireRunnable(folder.resolve(file));
            }
        }
    }

    /** {@code built} lists targets, with commas. */
    static Error leftOut(String subject, String built) {
        String remedy = TARGETS.contains(current())
                ? "Build it with `tsjni build --target " + built + "," + current() + "`."
                : "tsjni does not run there.";
        return new UnsatisfiedLinkError(
                subject + " was built for " + built + ", and this is " + current() + ". " + remedy);
    }
}
