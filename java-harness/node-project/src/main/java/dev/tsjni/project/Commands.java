package dev.tsjni.project;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs commands in a folder, with their output in the build's log. */
final class Commands {
    private final Path directory;
    private final BuildLog log;

    Commands(Path directory, BuildLog log) {
        this.directory = directory;
        this.log = log;
    }

    void run(String title, List<String> command) throws BuildFailure {
        Process process = start(command);
        try (BufferedReader reader = process.inputReader(StandardCharsets.UTF_8)) {
            process.getOutputStream().close();
            List<String> output = new ArrayList<>();
            for (String line = reader.readLine(); line != null; line = reader.readLine()) {
                output.add(line);
                if (line.startsWith("warning: ")) {
                    log.warn(line.substring("warning: ".length()));
                } else {
                    log.info(line);
                }
            }
            if (process.waitFor() != 0) {
                // The output is repeated, because `mvn -q` and IDEs show only this message.
                throw new BuildFailure(title + " failed in " + directory + ":\n" + String.join("\n", output), null);
            }
        } catch (IOException e) {
            throw new BuildFailure("Cannot read the output of " + command.get(0) + ": " + e.getMessage(), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new BuildFailure(title + " was interrupted.", e);
        } finally {
            process.destroy();
        }
    }

    private Process start(List<String> command) throws BuildFailure {
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(directory.toFile()).redirectErrorStream(true);
        // The JDK that compiled the classes is sure to read them.
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        try {
            if (WindowsCommands.APPLIES) {
                WindowsCommands.adapt(builder);
            }
            return builder.start();
        } catch (IOException e) {
            throw new BuildFailure(
                    "Cannot run " + command.get(0) + ". Install it, with Node 20.17 or later, and put it on the PATH.",
                    e);
        }
    }
}
