package dev.tsjni.maven;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.Log;

/** Runs commands in a folder, with their output in Maven's log. */
final class Commands {
    private final Path directory;
    private final Log log;

    Commands(Path directory, Log log) {
        this.directory = directory;
        this.log = log;
    }

    void run(String title, List<String> command) throws MojoFailureException {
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
                throw new MojoFailureException(title + " failed in " + directory + ":\n" + String.join("\n", output));
            }
        } catch (IOException e) {
            throw new MojoFailureException("Cannot read the output of " + command.get(0) + ": " + e.getMessage(), e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new MojoFailureException(title + " was interrupted.", e);
        } finally {
            process.destroy();
        }
    }

    private Process start(List<String> command) throws MojoFailureException {
        ProcessBuilder builder =
                new ProcessBuilder(command).directory(directory.toFile()).redirectErrorStream(true);
        // The JDK that compiled the classes is sure to read them.
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        try {
            return builder.start();
        } catch (IOException e) {
            throw new MojoFailureException(
                    "Cannot run " + command.get(0) + ". Install it, with Node 20.17 or later, and put it on the PATH.",
                    e);
        }
    }
}
