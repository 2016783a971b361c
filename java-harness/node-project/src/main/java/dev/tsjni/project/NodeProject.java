package dev.tsjni.project;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** A folder with a package.json, as the Maven and Gradle plugins use it. */
public final class NodeProject {
    private final Path directory;
    private final BuildLog log;

    public NodeProject(Path directory, BuildLog log) throws BuildFailure {
        if (!Files.isRegularFile(directory.resolve("package.json"))) {
            throw new BuildFailure(
                    directory + " has no package.json. Name the folder that has it in the plugin's `directory`.", null);
        }
        this.directory = directory.toAbsolutePath().normalize();
        this.log = log;
    }

    /** Installs the packages, unless they are as this has left them. Modules that build at once may share them. */
    public void install() throws BuildFailure {
        synchronized (NodeProject.class) {
            Installation installation = Installation.of(directory);
            try {
                if (script().isPresent() && installation.isCurrent()) {
                    return;
                }
                List<String> command = installation.command();
                log.info("Running " + String.join(" ", command));
                new Commands(directory, log).run(command.get(0) + " install", command);
                // There may be a lock file now.
                Installation.of(directory).markCurrent();
            } catch (IOException e) {
                throw new BuildFailure("Cannot keep track of the npm packages of " + directory + ": " + e, e);
            }
        }
    }

    /** It changes whenever other packages are asked for or installed. */
    public String packagesDigest() throws BuildFailure {
        try {
            return Installation.of(directory).digest();
        } catch (IOException e) {
            throw new BuildFailure("Cannot read the npm packages of " + directory + ": " + e, e);
        }
    }

    /** Runs a command of tsjni, which remembers its run in {@code state}. */
    public void tsjni(List<String> arguments, Path state, List<String> classpath) throws BuildFailure {
        List<String> all = new ArrayList<>(arguments);
        all.add("--state=" + state);
        // One option for each entry, since Linux limits a single argument to 128 KB.
        classpath.forEach(entry -> all.add("--classpath=" + entry));
        boolean isTooLong = WindowsCommands.APPLIES && String.join("   ", all).length() > WindowsCommands.LONGEST;
        try {
            Path file = isTooLong ? Files.createDirectories(state).resolve("arguments.bin") : null;
            run(
                    arguments.get(0),
                    file == null ? all : List.of("--arguments-in=" + Files.writeString(file, String.join("\0", all))));
        } catch (IOException e) {
            throw new BuildFailure("Cannot write to " + state + ": " + e, e);
        }
    }

    /** Writes a launcher, whose {@link #javaIn} runs Java inside a stock Node. */
    public void writeLauncher(Path folder) throws BuildFailure {
        run("launcher", List.of("launcher", folder.toAbsolutePath().toString()));
    }

    public static Path javaIn(Path launcher) {
        return launcher.toAbsolutePath().resolve(WindowsCommands.APPLIES ? "bin/java.exe" : "bin/java");
    }

    /** Whether tests can load a library here only in a stock Node. */
    public static boolean lacksEngine() {
        return System.getProperty("os.name").startsWith("Mac");
    }

    private void run(String name, List<String> arguments) throws BuildFailure {
        Path script = script().orElseThrow(() -> new BuildFailure(
                "tsjni is not installed in " + directory + ". Add it to devDependencies, and install the packages.",
                null));
        List<String> command = new ArrayList<>(List.of("node", script.toString()));
        command.addAll(arguments);
        new Commands(directory, log).run("tsjni " + name, command);
    }

    /** Looks as Node does, so that a workspace's root counts. */
    private Optional<Path> script() {
        return upward(directory)
                .map(folder -> folder.resolve("node_modules/tsjni/dist/bin.cjs"))
                .filter(Files::isRegularFile)
                .findFirst();
    }

    static Stream<Path> upward(Path start) {
        return Stream.iterate(start, Objects::nonNull, Path::getParent);
    }
}
