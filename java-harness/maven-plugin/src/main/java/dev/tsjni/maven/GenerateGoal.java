package dev.tsjni.maven;

import java.io.File;
import java.util.List;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;

/** Writes the Java side of the bindings, and has it compiled. */
@Mojo(name = "generate", defaultPhase = LifecyclePhase.GENERATE_SOURCES, threadSafe = true)
public final class GenerateGoal extends Goal {
    /** The project that is being built. */
    @Parameter(defaultValue = "${project}", readonly = true)
    private MavenProject project;

    /** The folder that gets the Java sources. */
    @Parameter(defaultValue = "${project.build.directory}/generated-sources/tsjni")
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
