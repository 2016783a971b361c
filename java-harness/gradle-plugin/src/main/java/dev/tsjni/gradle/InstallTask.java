package dev.tsjni.gradle;

import dev.tsjni.project.BuildFailure;
import org.gradle.api.tasks.TaskAction;

/** It declares no output, since Gradle would hash all of node_modules. It tells by itself when it has nothing to do. */
public class InstallTask extends ProjectTask {
    @TaskAction
    public void install() {
        try {
            if (settings.getInstall()) {
                nodeProject().install();
            }
        } catch (BuildFailure e) {
            throw failure(e);
        }
    }
}
