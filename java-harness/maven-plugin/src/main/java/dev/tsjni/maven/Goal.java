package dev.tsjni.maven;

import dev.tsjni.project.BuildFailure;
import dev.tsjni.project.BuildLog;
import dev.tsjni.project.NodeProject;
import java.io.File;
import java.util.List;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.logging.Log;

/** Runs one command of tsjni. Maven sets the fields, as the descriptor from scripts/maven-descriptor.ts says. */
abstract class Goal extends AbstractMojo {
    private File directory;
    private File state;
    private List<String> classpath = List.of();
    private boolean install;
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
            project.tsjni(arguments(), state.toPath(), classpath);
            finish(project);
        } catch (BuildFailure e) {
            throw new MojoFailureException(e.getMessage(), e.getCause());
        }
    }
}
