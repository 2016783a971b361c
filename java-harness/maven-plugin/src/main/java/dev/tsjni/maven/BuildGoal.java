package dev.tsjni.maven;

import java.io.File;
import java.util.List;

/** Builds the library into resources, so that the tests and the jar have it. */
public final class BuildGoal extends Goal {
    private File resources;

    @Override
    List<String> arguments() {
        return List.of("build", "--resources=" + resources, "--compress");
    }
}
