package dev.tsjni.gradle;

import dev.tsjni.project.BuildFailure;
import java.io.File;
import org.gradle.api.tasks.TaskAction;

/** Writes the {@code java} that runs tests inside a stock Node. It always runs, since it names this machine's Node. */
public class LauncherTask extends ProjectTask {
    File folder;

    @TaskAction
    public void run() {
        try {
            nodeProject().writeLauncher(folder.toPath());
        } catch (BuildFailure e) {
            throw failure(e);
        }
    }
}
