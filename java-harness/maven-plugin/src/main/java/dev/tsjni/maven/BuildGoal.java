package dev.tsjni.maven;

import dev.tsjni.project.BuildFailure;
import dev.tsjni.project.NodeProject;
import java.io.File;
import java.util.List;
import org.apache.maven.project.MavenProject;

/** Builds the library into resources, so that the tests and the jar have it. */
public final class BuildGoal extends Goal {
    private File resources;
    private File launcher;
    private Boolean testInNode;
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
