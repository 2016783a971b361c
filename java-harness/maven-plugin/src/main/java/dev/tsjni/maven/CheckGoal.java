package dev.tsjni.maven;

import org.apache.maven.plugin.MojoFailureException;

/** Checks the types of the TypeScript, which bundling does not. */
public final class CheckGoal extends Goal {
    @Override
    void run(NodeProject project) throws MojoFailureException {
        project.checkTypes();
    }
}
