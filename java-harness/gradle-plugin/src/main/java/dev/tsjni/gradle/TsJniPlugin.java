package dev.tsjni.gradle;

import dev.tsjni.project.NodeProject;
import java.io.File;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.gradle.api.Plugin;
import org.gradle.api.Project;
import org.gradle.api.Task;
import org.gradle.api.file.ConfigurableFileTree;
import org.gradle.api.file.FileCollection;
import org.gradle.api.tasks.SourceSet;
import org.gradle.api.tasks.SourceSetContainer;
import org.gradle.api.tasks.testing.Test;

/** The plugin {@code dev.tsjni}. It builds the library into the resources of the main source set. */
public final class TsJniPlugin implements Plugin<Project> {
    private static final List<String> COMPILERS =
            List.of("compileJava", "compileKotlin", "compileGroovy", "compileScala");

    @Override
    public void apply(Project project) {
        project.getPluginManager().apply("java");
        TsJniExtension settings = new TsJniExtension(project.getProjectDir());
        project.getExtensions().add("tsjni", settings);
        SourceSet main = mainOf(project);

        InstallTask install = project.getTasks().create("tsjniInstall", InstallTask.class);
        install.settings = settings;
        describe(install, "Installs the npm packages, if they have changed.");

        CommandTask generate = command(
                project, install, "Generate", "generated/sources/tsjni", "Writes the Java side of the bindings.");
        generate.arguments = List.of("generate", "--out=" + generate.output, "--loader");
        Callable<List<Task>> generating = () -> settings.getGenerate() ? List.of(generate) : List.of();
        Callable<List<File>> generated = () -> settings.getGenerate() ? List.of(generate.output) : List.of();
        main.getJava().srcDir(project.files(generated).builtBy(generating));
        project.getTasks().findByPath("compileJava").dependsOn(generating);

        CommandTask types =
                command(project, install, "Types", "tsjni-types", "Writes TypeScript declarations for the classes.");
        types.arguments = List.of("types", "--out=" + types.output);
        types.classpath = classpathOf(project);

        CommandTask check =
                command(project, install, "Check", "tsjni-state/check", "Checks the types of the TypeScript.");
        check.arguments = List.of("check");
        check.sources = project.files(check.sources, project.fileTree(types.output));
        check.dependsOn(types);

        CommandTask build =
                command(project, install, "Build", "generated/resources/tsjni", "Builds the library into resources.");
        build.arguments = List.of("build", "--resources=" + build.output, "--compress");
        build.classpath = types.classpath;
        build.dependsOn(check);
        main.getOutput().dir(Map.<String, Object>of("builtBy", build), build.output);

        LauncherTask launcher = project.getTasks().create("tsjniLauncher", LauncherTask.class);
        launcher.settings = settings;
        launcher.folder = new File(build.state.getParentFile().getParentFile(), "tsjni-launcher");
        describe(launcher, "Writes a java command that runs inside a stock Node.")
                .dependsOn(install);
        project.afterEvaluate(evaluated -> {
            if (settings.getTestInNode()) {
                project.getTasks().withType(Test.class, test -> {
                    test.dependsOn(launcher);
                    test.setExecutable(
                            NodeProject.javaIn(launcher.folder.toPath()).toString());
                });
            }
        });
    }

    private static SourceSet mainOf(Project project) {
        Object main = ((SourceSetContainer) project.property("sourceSets")).getByName("main");
        return (SourceSet) main;
    }

    /** Older Gradles have the folders of classes wait for all of the output, which the library is a part of. */
    private static FileCollection classpathOf(Project project) {
        SourceSet main = mainOf(project);
        Callable<Object> classes = () -> main.getOutput().getClassesDirs().getFiles();
        Callable<Object> needed = main::getCompileClasspath;
        Callable<Object> compilers = () -> COMPILERS.stream()
                .map(project.getTasks()::findByPath)
                .filter(Objects::nonNull)
                .toList();
        return project.files(classes, needed).builtBy(compilers);
    }

    // Its replacement has other types in older Gradles.
    @SuppressWarnings("deprecation")
    private static CommandTask command(
            Project project, InstallTask install, String name, String output, String description) {
        CommandTask task = project.getTasks().create("tsjni" + name, CommandTask.class);
        Callable<File> directory = install.settings::getDirectory;
        ConfigurableFileTree sources = project.fileTree(directory);
        sources.exclude("**/node_modules/**", "**/build/**", "**/.*/**", "vendor/**", "**/*.java", "**/*.kt");
        task.settings = install.settings;
        task.sources = sources;
        task.classpath = project.files();
        task.state = new File(project.getBuildDir(), "tsjni-state/" + name.toLowerCase(Locale.ROOT));
        task.output = new File(project.getBuildDir(), output);
        describe(task, description).dependsOn(install).getOutputs().upToDateWhen(new CommandTask.ReadsOnlyItsSources());
        return task;
    }

    private static Task describe(Task task, String description) {
        task.setGroup("tsjni");
        task.setDescription(description);
        return task;
    }
}
