package dev.tsjni.benchmarks.peers;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The files that `npm run bench` prepares. */
public final class Scripts {
    private Scripts() {}

    static Path pathOf(String name) {
        return Path.of(System.getProperty("bench.files"), name);
    }

    public static String read(String name) throws IOException {
        return Files.readString(pathOf(name));
    }
}
