package dev.tsjni.maven;

import org.apache.maven.plugin.MojoFailureException;

/** Writes TypeScript declarations for the compiled classes. */
public final class TypesGoal extends Goal {
    @Override
    void run(NodeProject project) throws MojoFailureException {
        project.tsjni(withClasspath("types"));
    }
}
