package dev.tsjni.maven;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.Log;

/** A folder with a package.json, and the tools that it has installed. */
final class NodeProject {
    private static final String TSJNI = "tsjni/dist/bin.cjs";
    private static final String TSC = "typescript/bin/tsc";

    private final Path directory;
    private final Commands commands;

    private NodeProject(Path directory, Log log) {
        this.directory = directory;
        this.commands = new Commands(directory, log);
    }

    /** Installs the project's packages if tsjni is not among them yet. */
    static synchronized NodeProject installedIn(Path directory, Log log) throws MojoFailureException {
        if (!Files.isRegularFile(directory.resolve("package.json"))) {
            throw new MojoFailureException(
                    directory + " has no package.json. Name the folder that has it in the plugin's <directory>.");
        }
        NodeProject project = new NodeProject(directory, log);
        if (find(directory, TSJNI).isEmpty()) {
            List<String> install = installCommand(directory);
            log.info("Running " + String.join(" ", install));
            project.commands.run(install.get(0) + " install", install);
        }
        return project;
    }

    void tsjni(List<String> arguments) throws MojoFailureException {
        List<String> command = new ArrayList<>(List.of("node", tsjniScript().toString()));
        command.addAll(arguments);
        commands.run("tsjni " + arguments.get(0), command);
    }

    /** Uses the project's own TypeScript, or else the one that tsjni depends on. */
    void checkTypes() throws MojoFailureException {
        Path tsjni = tsjniScript();
        Path tsc = find(directory, TSC)
                .or(() -> find(tsjni, TSC))
                .orElseThrow(() -> new MojoFailureException(
                        "TypeScript is not installed in " + directory + ". Run npm install there."));
        // Without --project, tsc would take the tsconfig.json of some folder above.
        commands.run("The type check", List.of("node", tsc.toString(), "--noEmit", "--project", "."));
    }

    private Path tsjniScript() throws MojoFailureException {
        Path script = find(directory, TSJNI)
                .orElseThrow(() -> new MojoFailureException(
                        directory.resolve("package.json") + " does not depend on tsjni. Add it to devDependencies."));
        try {
            // pnpm keeps a package's dependencies beside its real place.
            return script.toRealPath();
        } catch (IOException e) {
            throw new MojoFailureException("Cannot read " + script + ". Install the npm packages again.", e);
        }
    }

    private static List<String> installCommand(Path directory) {
        // tsjni is a development dependency, which NODE_ENV=production would leave out.
        return upward(directory).anyMatch(folder -> Files.exists(folder.resolve("pnpm-lock.yaml")))
                ? List.of("pnpm", "install", "--prod=false")
                : List.of("npm", "install", "--include=dev", "--no-audit", "--no-fund");
    }

    /** Looks for a package's file as Node does, so that a workspace's root counts. */
    private static Optional<Path> find(Path start, String file) {
        return upward(start)
                .map(folder -> folder.resolve("node_modules").resolve(file))
                .filter(Files::isRegularFile)
                .findFirst();
    }

    private static Stream<Path> upward(Path start) {
        return Stream.iterate(start.toAbsolutePath(), Objects::nonNull, Path::getParent);
    }
}
