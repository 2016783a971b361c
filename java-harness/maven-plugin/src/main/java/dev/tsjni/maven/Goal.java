package dev.tsjni.maven;

import dev.tsjni.project.BuildFailure;
import dev.tsjni.project.BuildLog;
import dev.tsjni.project.NodeProject;
import java.io.File;
import java.util.List;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.Log;
import org.apache.maven.plugins.annotations.Parameter;

/** Runs one command of tsjni. */
abstract class Goal extends AbstractMojo {
    /** The folder of package.json. */
    @Parameter(defaultValue = "${project.basedir}")
    private File directory;

    /** Where the goal remembers its last run. */
    @Parameter(defaultValue = "${project.build.directory}/tsjni-state/${mojoExecution.executionId}")
    private File state;

    /** Installs the npm packages when they change. */
    @Parameter(property = "tsjni.install", defaultValue = "true")
    private boolean install;

    /** Skips the goal. */
    @Parameter(property = "tsjni.skip", defaultValue = "false")
    private boolean skip;

    private record MavenLog(Log log) implements BuildLog {
        @Override
        public void info(String message) {
            log.info(message);
        }

        @Override
        public void warn(String message) {
            log.warn(message);
        }
    }

    abstract List<String> arguments();

    List<String> classpath() {
        return List.of();
    }

    /** Runs after the command. */
    void finish(NodeProject packages) throws BuildFailure {}

    @Override
    public void execute() throws MojoFailureException {
        if (skip) {
            getLog().info("Skipped, because tsjni.skip is set");
            return;
        }
        try {
            NodeProject project = new NodeProject(directory.toPath(), new MavenLog(getLog()));
            if (install) {
                project.install();
            }
            project.tsjni(arguments(), state.toPath(), classpath());
            finish(project);
        } catch (BuildFailure e) {
            throw new MojoFailureException(e.getMessage(), e.getCause());
        }
    }
}
