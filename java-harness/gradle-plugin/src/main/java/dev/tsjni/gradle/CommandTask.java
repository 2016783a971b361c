package dev.tsjni.gradle;

import dev.tsjni.project.BuildFailure;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.gradle.api.Task;
import org.gradle.api.file.FileCollection;
import org.gradle.api.specs.Spec;
import org.gradle.api.tasks.Input;
import org.gradle.api.tasks.InputFiles;
import org.gradle.api.tasks.OutputDirectory;
import org.gradle.api.tasks.TaskAction;

/** Runs one command of tsjni. */
public class CommandTask extends ProjectTask {
    List<String> arguments;
    FileCollection sources;
    FileCollection classpath;
    File state;
    File output;

    /**
     * Imports may lead out of the declared sources. Gradle must then run the task each time, and leave it to tsjni to
     * tell whether anything has changed.
     */
    static final class ReadsOnlyItsSources implements Spec<Task> {
        @Override
        public boolean isSatisfiedBy(Task given) {
            CommandTask task = (CommandTask) given;
            Path list = task.state.toPath().resolve(task.arguments.get(0) + "-inputs.txt");
            try {
                List<String> read = Files.exists(list) ? Files.readAllLines(list) : List.of();
                Set<File> declared = task.sources.getFiles();
                return read.stream()
                        .skip(1)
                        .allMatch(path -> path.replace(File.separatorChar, '/').contains("/node_modules/")
                                || declared.contains(new File(path)));
            } catch (IOException e) {
                return false;
            }
        }
    }

    @InputFiles
    public FileCollection getSources() {
        return sources;
    }

    @InputFiles
    public FileCollection getClasspath() {
        return classpath;
    }

    /** Stands for node_modules. */
    @Input
    public String getPackages() {
        try {
            return nodeProject().packagesDigest();
        } catch (BuildFailure e) {
            throw failure(e);
        }
    }

    @Input
    public String getJdk() {
        return System.getProperty("java.home") + " " + Runtime.version();
    }

    @OutputDirectory
    public File getOutput() {
        return output;
    }

    @TaskAction
    public void run() {
        // Gradle names a folder for each language, whether or not there is code in it.
        List<String> entries = classpath.getFiles().stream()
                .filter(File::exists)
                .map(File::getPath)
                .toList();
        try {
            nodeProject().tsjni(arguments, state.toPath(), entries);
        } catch (BuildFailure e) {
            throw failure(e);
        }
    }
}
