package dev.tsjni.maven;

import java.util.List;

/** Checks the types of the TypeScript, which bundling does not. */
public final class CheckGoal extends Goal {

    @Override
    List<String> arguments() {
        return List.of("check");
    }
}
