package dev.tsjni.gradle;

import dev.tsjni.project.BuildFailure;
import dev.tsjni.project.BuildLog;
import dev.tsjni.project.NodeProject;
import org.gradle.api.DefaultTask;
import org.gradle.api.GradleException;

/** A task that works in the folder of package.json. */
public abstract class ProjectTask extends DefaultTask {
    TsJniExtension settings;

    private final class GradleLog implements BuildLog {
        @Override
        public void info(String message) {
            getLogger().lifecycle(message);
        }

        @Override
        public void warn(String message) {
            getLogger().warn("warning: " + message);
        }
    }

    final NodeProject nodeProject() throws BuildFailure {
        return new NodeProject(settings.getDirectory().toPath(), new GradleLog());
    }

    static GradleException failure(BuildFailure failure) {
        return new GradleException(failure.getMessage(), failure.getCause());
    }
}
