package dev.tsjni.maven;

import dev.tsjni.project.BuildFailure;
import dev.tsjni.project.NodeProject;
import java.io.File;
import java.util.List;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.apache.maven.project.MavenProject;

/** Builds the library into resources, so that the tests and the jar have it. */
@Mojo(
        name = "build",
        defaultPhase = LifecyclePhase.PROCESS_CLASSES,
        requiresDependencyResolution = ResolutionScope.COMPILE,
        threadSafe = true)
public final class BuildGoal extends ClasspathGoal {
    /** The folder that gets the library. */
    @Parameter(defaultValue = "${project.build.outputDirectory}")
    private File resources;

    /** The folder that gets the java command for testInNode. */
    @Parameter(defaultValue = "${project.build.directory}/tsjni-launcher")
    private File launcher;

    /** Runs the tests' JVM inside a stock Node. The default is to do so only on macOS. */
    @Parameter(property = "tsjni.testInNode")
    private Boolean testInNode;

    /** The project that is being built. */
    @Parameter(defaultValue = "${project}", readonly = true)
    private MavenProject project;

    @Override
    List<String> arguments() {
        return List.of("build", "--resources=" + resources, "--compress");
    }

    /** Surefire and Failsafe take their {@code java} from this property. */
    @Override
    void finish(NodeProject packages) throws BuildFailure {
        if (testInNode == null ? NodeProject.lacksEngine() : testInNode) {
            packages.writeLauncher(launcher.toPath());
            project.getProperties()
                    .setProperty("jvm", NodeProject.javaIn(launcher.toPath()).toString());
        }
    }
}
