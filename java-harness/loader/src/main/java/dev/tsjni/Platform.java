package dev.tsjni;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** The system and the CPU, named as Node and {@code tsjni build --target} name them. */
final class Platform {
    private Platform() {}

    static String current() {
        String cpu = System.getProperty("os.arch").replace("amd64", "x64").replace("aarch64", "arm64");
        return System.getProperty("os.name").toLowerCase(Locale.ROOT) + "-" + cpu;
    }

    /** Throws if the stub is for another CPU, of which the JVM would only say that it cannot open the file. */
    static void requireRunnable(Path stub) {
        byte[] head;
        try (InputStream in = Files.newInputStream(stub)) {
            head = in.readNBytes(20);
        } catch (IOException e) {
            // Loading it will say why.
            return;
        }
        int machine = head.length == 20 && head[0] == 0x7f ? head[18] & 0xff : 0;
        String built = machine == 62 ? "linux-x64" : machine == 183 ? "linux-arm64" : current();
        if (!built.equals(current())) {
            throw leftOut(stub.toString(), built);
        }
    }

    /** {@code built} lists targets, with commas. */
    static Error leftOut(String subject, String built) {
        String remedy = current().matches("linux-(x64|arm64)")
                ? "Build it with `tsjni build --target " + built + "," + current() + "`."
                : "tsjni does not run there.";
        return new UnsatisfiedLinkError(
                subject + " was built for " + built + ", and this is " + current() + ". " + remedy);
    }
}
