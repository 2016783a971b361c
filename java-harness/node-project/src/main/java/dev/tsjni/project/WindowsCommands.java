package dev.tsjni.project;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** On Windows, npm and its kin are batch files, and a program is looked for in the working directory first. */
final class WindowsCommands {
    static final boolean APPLIES = File.separatorChar == '\\';
    static final int LONGEST = 30_000;

    private WindowsCommands() {}

    /** Makes the builder run the tool of that name on the PATH. */
    static void adapt(ProcessBuilder builder) throws IOException {
        List<String> words = new ArrayList<>(builder.command());
        words.set(0, find(words.get(0)));
        if (words.get(0).endsWith(".exe")) {
            builder.command(words);
            return;
        }
        // cmd.exe expands a variable once, and takes what is then between quotes as it is. No word has a quote.
        builder.environment().put("TSJNI_COMMAND", words.stream().collect(Collectors.joining("\" \"", "\"", "\"")));
        builder.command(System.getenv("SystemRoot") + "\\System32\\cmd.exe", "/d", "/v:off", "/c", "%TSJNI_COMMAND%");
    }

    private static String find(String tool) throws IOException {
        for (String folder :
                String.valueOf(System.getenv("PATH")).replace("\"", "").split(";")) {
            for (String suffix : List.of(".exe", ".cmd", ".bat")) {
                File file = new File(folder, tool + suffix);
                if (new File(folder).isAbsolute() && file.isFile()) {
                    return file.getPath();
                }
            }
        }
        throw new IOException(tool + " is not on the PATH");
    }
}
