package dev.tsjni.maven;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoFailureException;

/** What the goals share. Maven sets the fields, as META-INF/maven/plugin.xml describes. */
abstract class Goal extends AbstractMojo {
    private File directory;
    private List<String> classpath;
    private boolean skip;

    abstract void run(NodeProject project) throws MojoFailureException;

    @Override
    public final void execute() throws MojoFailureException {
        if (skip) {
            getLog().info("Skipped, because tsjni.skip is set");
            return;
        }
        run(NodeProject.installedIn(directory.toPath(), getLog()));
    }

    /** One option for each entry, since Linux limits a single argument to 128 KB. */
    final List<String> withClasspath(String... arguments) {
        List<String> all = new ArrayList<>(List.of(arguments));
        classpath.forEach(entry -> all.add("--classpath=" + entry));
        return all;
    }
}
