package dev.tsjni.maven;

import java.io.File;
import org.apache.maven.plugin.MojoFailureException;

/** Builds the library into resources, so that the tests and the jar have it. */
public final class BuildGoal extends Goal {
    private File resources;

    @Override
    void run(NodeProject project) throws MojoFailureException {
        project.tsjni(withClasspath("build", "--resources=" + resources));
    }
}
