package dev.tsjni.maven;

import java.io.File;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.project.MavenProject;

/** Writes the Java side of the bindings, and has it compiled. */
public final class GenerateGoal extends Goal {
    private MavenProject project;
    private File sources;

    @Override
    List<String> arguments() {
        return List.of("generate", "--out=" + sources, "--loader");
    }

    @Override
    public void execute() throws MojoFailureException {
        // With tsjni.skip, the sources of the last run serve.
        project.addCompileSourceRoot(sources.getPath());
        super.execute();
    }
}
