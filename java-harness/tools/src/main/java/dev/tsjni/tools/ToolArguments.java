package dev.tsjni.tools;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The commands give a tool its arguments in a file, in UTF-8 and with a NUL between them. */
public final class ToolArguments {
    private ToolArguments() {}

    public static String[] read(String[] given) throws IOException {
        return Files.readString(Path.of(given[0])).split("\0", -1);
    }
}
